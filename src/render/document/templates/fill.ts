/**
 * Runs templates with Handlebars. A fault is a value: it passes up through the helpers to its tag, which reports it and
 * prints nothing. So one run finds every fault, and `and` and `or` can drop those of operands that they do not need.
 */
import Handlebars, { type HelperOptions, type RuntimeOptions } from "handlebars";
import type { Diagnostics } from "../../../diagnostics/diagnostics.js";
import { placeText } from "../../../diagnostics/place.js";
import { Markdown } from "../../../sheet/exhibit.js";
import { type Element, Insert, Quotation } from "../elements.js";
import { type Argument, Call, Fault, fail, type TemplateFunction, type Vocabulary } from "./call.js";
import { BLOCKS, type Compiled, compile, type Guard, misuse } from "./compile.js";
import { parse, type Template, type TemplateLibrary } from "./library.js";
import { asPassage, elementsOf } from "./markdown.js";
import { contextOf, type Names, SELF, unknownName } from "./scope.js";
import { NOTHING, Slots, withoutEmptyLines } from "./slots.js";

type Value = Argument | Fault;
type Tag = HelperOptions & { readonly loc: hbs.AST.SourceLocation };
type Helper = (this: Names, ...args: never[]) => unknown;

const DEEPEST_INCLUSION = 20;

const isFault = (value: unknown): value is Fault => value instanceof Fault;

export class Filler {
  private readonly slots = new Slots();
  private readonly open: (Template & Compiled & { readonly name: string })[] = [];
  private readonly helpers: Record<string, Helper>;

  constructor(
    private readonly library: TemplateLibrary,
    private readonly vocabulary: Vocabulary,
    private readonly diagnostics: Diagnostics,
  ) {
    this.helpers = {
      ...Object.fromEntries(Object.entries(vocabulary).map(([name, helper]) => [name, this.inline(helper)])),
      ...Object.fromEntries(BLOCKS.map((name) => [name, this.block(name)])),
      ...this.guards(),
    };
  }

  fill(name: string, names: Names): Element[] {
    const markdown = this.run(name, contextOf(names), { root: names });
    return elementsOf(withoutEmptyLines(markdown), this.slots);
  }

  private run(name: string, context: Names, data: unknown, wantedAt?: Tag): string {
    return this.runTemplate(this.library.get(name, wantedAt && this.placeOf(wantedAt)), name, context, data);
  }

  /** It is parsed by itself, so that its lists and tables are its own wherever its tag stands. */
  private written({ written: { text, place } }: Markdown, tag: Tag): Insert {
    const names = { filing: (tag.data.root as Names).filing ?? null };
    const template = parse({ ...place, written: true }, text, this.diagnostics);
    const markdown = this.runTemplate(template, placeText(place), contextOf(names), { root: names });
    return asPassage(elementsOf(withoutEmptyLines(markdown), this.slots));
  }

  private runTemplate(template: Template | undefined, name: string, context: Names, data: unknown): string {
    if (this.open.length > DEEPEST_INCLUSION) fail("template-circular", { name });
    if (!template) return "";
    const compiled = compile(template.program, this.vocabulary);
    this.open.push({ ...template, ...compiled, name });
    try {
      const ownOnly = { allowProtoPropertiesByDefault: false, allowProtoMethodsByDefault: false };
      return compiled.run(context, { helpers: this.helpers, data, ...ownOnly });
    } finally {
      this.open.pop();
    }
  }

  private placeOf({ loc }: Tag) {
    return this.open.at(-1)?.placeOf(loc.start);
  }

  private reported(fault: Fault, tag: Tag): string {
    this.diagnostics.add(fault.problem.at(this.placeOf(tag)));
    return "";
  }

  /** An endless inclusion is unwound to where it began, or each level would go on to find it again. */
  private attempt<Result>(work: () => Result): Result | Fault {
    try {
      return work();
    } catch (error) {
      if (!isFault(error)) throw error;
      const repeats = this.open.findIndex(({ name }) => name === this.open.at(-1)?.name) < this.open.length - 1;
      if (error.problem.code === "template-circular" && repeats) throw error;
      return error;
    }
  }

  private inline({ usage, settledBy, run }: TemplateFunction): Helper {
    return (...given: unknown[]) => {
      const { hash } = given.pop() as Tag;
      const all = given.map((value) => (value instanceof Quotation ? value.text : (value ?? null)) as Value);
      const settled = all.findIndex((value) => !isFault(value) && settledBy?.(value));
      const args = settled < 0 ? all : all.slice(0, settled + 1);
      const fault = [...args, ...Object.values(hash)].find(isFault);
      return fault ?? this.attempt(() => run(new Call(usage, args as Argument[], hash)));
    };
  }

  /** Handlebars' own block helper, once its argument is known to be sound. */
  private block(name: (typeof BLOCKS)[number]): Helper {
    const native = Handlebars.helpers[name] as Handlebars.HelperDelegate;
    const reported = this.reported.bind(this);
    return function (value: Value, standalone: string, aliases: string, tag: Tag) {
      if (isFault(value)) return reported(value, tag);
      if (
        name === "each" &&
        value &&
        (typeof value !== "object" || value instanceof Insert || value instanceof Markdown)
      ) {
        const usage = "{{#each NAME}}…{{/each}}";
        return reported(new Fault("template-usage", { problem: "#each needs a list", usage }), tag);
      }
      const within = (item: Argument, options?: RuntimeOptions) => {
        const named = aliases.match(/\S+/g)?.map((alias, i) => [alias, options?.blockParams?.[i] ?? null]);
        return tag.fn(contextOf(item, this, Object.fromEntries(named ?? [])), options);
      };
      const text = native.call(this, value, name === "each" || name === "with" ? { ...tag, fn: within } : tag);
      return text || (standalone ? "" : NOTHING);
    };
  }

  private guards(): Record<Guard, Helper> {
    return {
      $print: (value: Value, name: string, tag: Tag) => this.printed(value, name, tag),
      $name: (value: Value | undefined, name: string, parts: string, holder: Names | Tag, tag?: Tag) => {
        if (value !== undefined) return value;
        const asHelper = Object.hasOwn(this.vocabulary, name) && misuse(name, this.vocabulary, 0);
        return asHelper || unknownName(name, parts.split("\n"), tag ? holder : holder.data);
      },
      $fault: (index: string) => this.open.at(-1)?.faults[Number(index)],
      $within(value: Value) {
        return isFault(value) ? { [SELF]: value } : contextOf(value, this);
      },
      $partial: (name: Value, tag: Tag) => (context: Names) => {
        const included = () =>
          typeof name === "string"
            ? this.run(name, context, tag.data, tag)
            : fail("template-usage", { problem: "The name of the partial is not text" });
        const text = [name, ...Object.values(context)].find(isFault) ?? this.attempt(included);
        return isFault(text) ? this.reported(text, tag) : text;
      },
    };
  }

  private printed(value: Value, name: string, tag: Tag): string {
    if (isFault(value)) return this.reported(value, tag);
    if (value instanceof Markdown)
      return this.printed(
        this.attempt(() => this.written(value, tag)),
        name,
        tag,
      );
    if (value instanceof Insert) return this.slots.mark(value);
    if (typeof value === "boolean" || (typeof value === "object" && value !== null)) {
      const usage = typeof value === "boolean" ? `{{#if ${name}}}…{{/if}}` : `{{#each ${name}}}…{{/each}}`;
      const problem = `"${name}" is not text, and cannot be printed`;
      return this.reported(new Fault("template-usage", { problem, usage }), tag);
    }
    return this.slots.mark(new Insert([{ text: String(value ?? "").replace(/\s*\n\s*/g, " ") }]));
  }
}
