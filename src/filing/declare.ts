/**
 * Runs each section of a loaded filing, in order, into one book. Where a state's changes reach a section, it runs
 * again in that state's part of the book. Where they do not, the state shares the general result.
 */
import { stateName } from "../data/values/state.js";
import { Diagnostics } from "../diagnostics/diagnostics.js";
import { Book } from "../sheet/book.js";
import type { Contents } from "../sheet/contents.js";
import type { Twins } from "../sheet/twins.js";
import { Asked } from "./asked.js";
import { differencesExhibit } from "./differences.js";
import type { Header } from "./header.js";
import type { LoadedFiling } from "./load.js";
import { neededBy } from "./needs.js";
import type { Declaring, FilingSection, StateView } from "./section.js";
import { StatePart } from "./state-part.js";
import type { SoundVersion } from "./version.js";

/** One version of the filing, as it is being declared. */
interface Run {
  readonly version: SoundVersion;
  readonly results: Map<FilingSection, unknown>;
  /** The sections whose results are not the general ones. */
  readonly own: Set<FilingSection>;
  readonly state?: StatePart;
}

type StateRun = Run & { readonly state: StatePart };

const runOf = (version: SoundVersion): Run => ({ version, results: new Map(), own: new Set() });

/** No number rests on these. */
const WORDS_ONLY = ["narrative", "actuary"];

class Declaration {
  readonly diagnostics = new Diagnostics();
  private readonly general: Run;
  private readonly apart: ReadonlyMap<string, StateRun>;

  constructor(
    private readonly filing: LoadedFiling,
    private readonly states: readonly string[],
    readonly book: Book,
  ) {
    for (const diagnostic of filing.diagnostics) this.diagnostics.add(diagnostic);
    this.general = runOf(filing.general);
    const differs = (code: string) =>
      filing.byState.has(code) || [...filing.general.data].some(([section, data]) => section.differsFor?.(data, code));
    const runs = (states.length > 1 ? states.filter(differs) : []).map((code) => {
      const own = filing.byState.get(code);
      return { ...runOf(own ?? filing.general), state: new StatePart(code, own?.changes) };
    });
    this.apart = new Map(runs.map((run) => [run.state.code, run]));
  }

  declare(): void {
    for (const section of this.filing.general.reads.keys()) {
      const [asked, entered] = [new Asked(this.general), this.book.mark()];
      this.run(section, this.general, asked);
      this.diagnostics.throwIfErrors();
      const contents = entered();
      for (const run of this.apart.values()) this.shareOrRun(section, run, asked, contents);
      this.diagnostics.throwIfErrors();
    }
    differencesExhibit(
      this.book,
      [...this.apart.values()].map(({ state }) => state),
    );
  }

  private shareOrRun(section: FilingSection, run: StateRun, asked: Asked<Run>, general: Contents): void {
    const covered = section.acrossStates && this.general.version.data.has(section);
    const same = covered || (asked.holdsFor(run) && !this.isBoundToDiffer(section, run));
    if (!same) run.own.add(section);
    // A section that has entered nothing yet does so when others ask, so each state needs its own to ask.
    if (covered || (same && !general.isEmpty)) {
      run.results.set(section, this.general.results.get(section));
      if (!covered) run.state.part.contents.adopt(general);
    } else this.within(run, () => this.run(section, run, new Asked<Run>(run)));
  }

  private isBoundToDiffer(section: FilingSection, { version, state }: Run): boolean {
    const data = version.data.get(section);
    if (data !== this.general.version.data.get(section)) return true;
    return state !== undefined && data !== undefined && section.differsFor?.(data, state.code) === true;
  }

  private run(section: FilingSection, run: Run, asked: Asked<Run>): void {
    const data = run.version.data.get(section);
    if (data !== undefined) run.results.set(section, section.declare(data, this.contextOf(section, run, asked)));
  }

  private within<Value>({ state }: Run, declare: () => Value): Value {
    if (!state) return declare();
    const value = this.book.within(state.part, declare);
    this.diagnostics.addFrom(state.name, state.diagnostics.all);
    return value;
  }

  private contextOf(section: FilingSection, run: Run, asked: Asked<Run>): Declaring {
    const { state } = run;
    const header = asked.header(({ version }) => version.header, WORDS_ONLY) as Header;
    const states = state ? [state.code] : this.states;
    return {
      book: this.book,
      diagnostics: state?.diagnostics ?? this.diagnostics,
      header: state ? state.alone(run.version.header) : header,
      states,
      has: (key) => asked.ask(({ version }) => version.written.entries.has(key)),
      resultOf: neededBy(section, (needed) => {
        asked.ask(({ own }) => own.has(needed));
        return run.results.get(needed);
      }),
      ...(state && { general: <Result>() => this.general.results.get(section) as Result | undefined }),
      inState: (code) => this.viewOf(section, code, state ? run : (this.apart.get(code) ?? run)),
    };
  }

  private viewOf(section: FilingSection, code: string, run: Run): StateView {
    const { version, state } = run;
    const context = this.contextOf(section, run, new Asked(run));
    return {
      ...context,
      code,
      name: stateName(code),
      data: <Data>() => version.data.get(section) as Data | undefined,
      differsIn: (...sections) =>
        sections.some((each) =>
          each === section
            ? this.isBoundToDiffer(section, run) || section.needs?.some((need) => run.own.has(need))
            : run.own.has(each),
        ),
      changes: (path) => state?.changes(path) ?? false,
      addressOf: (address) => state?.part.addressOf(address) ?? address,
      within: (declare) => this.within(run, declare),
    };
  }
}

export function declareFiling(filing: LoadedFiling, states: readonly string[], twins?: Twins) {
  const declaration = new Declaration(filing, states, new Book(twins));
  declaration.declare();
  return { book: declaration.book, diagnostics: declaration.diagnostics.all };
}
