/**
 * Compiles a template with Handlebars. Left alone, Handlebars passes over an unknown name in `#if` or in an argument,
 * and joins values into the text. So each name and each tag is first wrapped in one of the helpers of `fill.ts`.
 */
import Handlebars from "handlebars";
import { nearest } from "../../../diagnostics/nearest.js";
import { Fault, type Vocabulary } from "./call.js";
import { SELF } from "./scope.js";

type Node = hbs.AST.Node;
type Invocation = hbs.AST.MustacheStatement | hbs.AST.SubExpression;
type Content = hbs.AST.ContentStatement & { rightStripped?: boolean };

export interface Compiled {
  readonly run: Handlebars.TemplateDelegate;
  /** Tags that can have no meaning. Each is reported when a filing reaches it. */
  readonly faults: readonly Fault[];
}

export const BLOCKS = ["if", "unless", "each", "with"] as const;
const GUARDS = ["$print", "$name", "$fault", "$within", "$partial"] as const;
export type Guard = (typeof GUARDS)[number];

const nameOf = (node: Node): string => String((node as hbs.AST.PathExpression).original);

const text = (value: string, { loc }: Node) => ({ type: "StringLiteral", value, original: value, loc });

function helperCall(name: string, params: readonly Node[], { loc }: Node): hbs.AST.SubExpression {
  const path = { type: "PathExpression", data: false, depth: 0, parts: [name], original: name, loc };
  return { type: "SubExpression", path, params, loc } as hbs.AST.SubExpression;
}

const guard: (name: Guard, params: readonly Node[], at: Node) => hbs.AST.SubExpression = helperCall;

/** Why a helper cannot be called with these arguments and options, if it cannot. */
export function misuse(name: string, vocabulary: Vocabulary, count: number, options: readonly string[] = []) {
  const helper = Object.hasOwn(vocabulary, name) ? vocabulary[name] : undefined;
  if (!helper) return new Fault("template-helper", { name, near: nearest(name, Object.keys(vocabulary)) });
  const { usage, takes } = helper;
  if (count < takes[0] || count > takes[1]) {
    const problem = `"${name}" cannot take ${count} argument${count === 1 ? "" : "s"}`;
    return new Fault("template-usage", { problem, usage });
  }
  const stray = options.find((option) => !helper.options?.includes(option));
  return stray ? new Fault("template-usage", { problem: `"${name}" has no option "${stray}"`, usage }) : undefined;
}

class Guarding extends Handlebars.Visitor {
  readonly mutating = true;
  readonly faults: Fault[] = [];
  /** The blocks that have a line to themselves, which Handlebars has already removed. */
  private readonly standalone = new Set<Node>();

  constructor(private readonly vocabulary: Vocabulary) {
    super();
  }

  override Program(program: hbs.AST.Program): void {
    program.body.forEach((statement, i) => {
      if ((program.body[i + 1] as Content | undefined)?.rightStripped) this.standalone.add(statement);
    });
    super.Program(program);
  }

  override PathExpression(path: hbs.AST.PathExpression): Node {
    const own = !path.data && (path.parts.length === 0 || /^(\.\/|this\b)/.test(path.original));
    const parts = own ? [SELF, ...path.parts] : path.parts;
    const holder = { ...path, parts: [], original: path.depth ? ".." : "this" };
    const named = [text(path.original, path), text(parts.join("\n"), path)];
    return guard("$name", [{ ...path, parts } as Node, ...named, ...(path.data ? [] : [holder])], path);
  }

  override SubExpression(call: Invocation): hbs.AST.SubExpression {
    const options = call.hash?.pairs.map(({ key }) => key);
    const fault = misuse(nameOf(call.path), this.vocabulary, call.params.length, options);
    if (fault) return this.faulty(fault, call);
    this.acceptArray(call.params);
    this.acceptKey(call, "hash");
    return { ...helperCall(nameOf(call.path), call.params, call), hash: call.hash };
  }

  /** A bare word is a name, unless it is a helper that needs no argument. */
  override MustacheStatement(tag: hbs.AST.MustacheStatement): Node {
    const name = nameOf(tag.path);
    if (tag.params.length || tag.hash || !misuse(name, this.vocabulary, 0)) {
      return this.printed(this.SubExpression(tag), name, tag);
    }
    const isName = tag.path.type === "PathExpression";
    return this.printed(isName ? this.PathExpression(tag.path as hbs.AST.PathExpression) : tag.path, name, tag);
  }

  override BlockStatement(block: hbs.AST.BlockStatement): Node {
    const name = nameOf(block.path);
    if (!BLOCKS.some((each) => each === name)) {
      return this.refused(new Fault("template-helper", { name: `#${name}`, near: nearest(name, BLOCKS) }), block);
    }
    if (block.params.length !== 1) {
      const usage = `{{#${name} NAME}}…{{/${name}}}`;
      return this.refused(new Fault("template-usage", { problem: `#${name} takes one argument`, usage }), block);
    }
    this.acceptArray(block.params);
    this.acceptKey(block, "program");
    this.acceptKey(block, "inverse");
    const aliases = block.program?.blockParams?.join(" ") ?? "";
    block.params.push(text(this.standalone.has(block) ? "standalone" : "", block), text(aliases, block));
    return block;
  }

  override PartialStatement(partial: hbs.AST.PartialStatement): Node {
    const { name, params } = partial;
    if (params.length > 1) return this.PartialBlockStatement(partial);
    this.acceptArray(params);
    this.acceptKey(partial, "hash");
    const which = name.type === "SubExpression" ? this.SubExpression(name) : text(nameOf(name), name);
    partial.name = guard("$partial", [which], partial);
    partial.params = params.map((context) => guard("$within", [context], partial));
    return partial;
  }

  override PartialBlockStatement(node: Node): Node {
    const problem = "Decorators, inline partials and partials with a block or a second argument are not read";
    return this.refused(new Fault("template-usage", { problem, usage: "{{> parts/name}}" }), node);
  }

  override Decorator(node: Node): Node {
    return this.PartialBlockStatement(node);
  }

  override DecoratorBlock(node: Node): Node {
    return this.PartialBlockStatement(node);
  }

  private printed(value: Node, name: string, tag: Node): Node {
    const strip = { open: false, close: false };
    return { ...guard("$print", [value, text(name, tag)], tag), type: "MustacheStatement", strip } as Node;
  }

  private faulty(fault: Fault, node: Node): hbs.AST.SubExpression {
    return guard("$fault", [text(String(this.faults.push(fault) - 1), node)], node);
  }

  private refused(fault: Fault, node: Node): Node {
    return this.printed(this.faulty(fault, node), "", node);
  }
}

const compiled = new WeakMap<hbs.AST.Program, Compiled>();

/** Every report has helpers of the same names, so a template is compiled once. */
export function compile(program: hbs.AST.Program, vocabulary: Vocabulary): Compiled {
  let template = compiled.get(program);
  if (!template) {
    const guarding = new Guarding(vocabulary);
    guarding.accept(program);
    const knownHelpers = Object.fromEntries([...GUARDS, ...Object.keys(vocabulary)].map((name) => [name, true]));
    const run = Handlebars.compile(program, { noEscape: true, knownHelpers, knownHelpersOnly: true });
    template = { run, faults: guarding.faults };
    compiled.set(program, template);
  }
  return template;
}
