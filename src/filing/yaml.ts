/** YAML text to a located tree, refusing the spellings that YAML would read as something else than was meant. */
import {
  Composer,
  type CST,
  type Document,
  isAlias,
  isMap,
  isScalar,
  isSeq,
  Lexer,
  LineCounter,
  type ParsedNode,
  Parser,
  visit,
  YAMLParseError,
} from "yaml";
import { LIMITS } from "../data/limits.js";
import { decodeText } from "../data/text.js";
import type { ReadContext, Typed } from "../data/types.js";
import type { Diagnostics } from "../diagnostics/diagnostics.js";
import type { Place } from "../diagnostics/place.js";
import { type Node, pathTo } from "./tree.js";

const MOST_VALUES = 1_000_000;
const MOST_SYNTAX_ERRORS = 5;

export function readYaml(file: Typed, { files, diagnostics }: ReadContext): Node | undefined {
  const bytes = files.read(file, LIMITS.yamlBytes);
  const name = files.nameOf(file.text);
  const text = bytes && decodeText(bytes, name, diagnostics);
  return text === undefined ? undefined : parseYaml(text, name, diagnostics);
}

/** Nothing if the text has a fault, which is then reported. */
export function parseYaml(source: string, file: string, diagnostics: Diagnostics): Node | undefined {
  const before = diagnostics.errorCount;
  const tree = new Reader(source.replace(/\r\n?/g, "\n"), file, diagnostics).read();
  return diagnostics.errorCount > before ? undefined : tree;
}

class TooLarge extends Error {}

class Reader {
  private readonly lines = new LineCounter();
  private readonly texts: string[];
  /** What each alias stands for. */
  private readonly targets = new Map<unknown, ParsedNode | undefined>();
  private readonly sizes = new Map<unknown, number>();
  private values = 0;

  constructor(
    private readonly source: string,
    private readonly file: string,
    private readonly diagnostics: Diagnostics,
  ) {
    this.texts = source.split("\n");
  }

  read(): Node | undefined {
    try {
      const document = this.compose();
      const { errors, contents } = document;
      const tab = errors.find(({ code }) => code === "TAB_AS_INDENT");
      for (const { code, message, pos } of tab ? [tab] : errors.slice(0, MOST_SYNTAX_ERRORS)) {
        this.diagnostics.report("yaml-syntax", { kind: code, problem: message }, this.placeAt(pos[0]));
      }
      if (errors.length) return undefined;
      this.resolveAliases(document);
      return this.convert(contents, "", 0, 0);
    } catch (error) {
      if (error instanceof TooLarge) return undefined;
      throw error;
    }
  }

  /** Nesting and aliases are counted as the text is read, so that a file past a limit is read no further. */
  private *tokens(): Generator<CST.Token> {
    const parser = new Parser(this.lines.addNewLine);
    let aliases = 0;
    this.lines.addNewLine(0);
    for (const lexeme of new Lexer().lex(this.source)) {
      const { offset } = parser;
      yield* parser.next(lexeme);
      // The stack also holds the document and the value being read.
      if (parser.stack.length > LIMITS.yamlDepth + 3)
        this.refuse("levels of nesting", LIMITS.yamlDepth, this.placeAt(offset));
      if (/^\*\S+$/.test(lexeme) && ++aliases > LIMITS.yamlAliases)
        this.refuse("aliases", LIMITS.yamlAliases, this.placeAt(offset));
    }
    yield* parser.end();
  }

  private compose(): Document.Parsed {
    const composer = new Composer({
      schema: "core",
      customTags: (tags) => tags.filter((tag) => typeof tag === "string" || !/:(int|float|bool)$/.test(tag.tag)),
      uniqueKeys: false,
    });
    const [first, second] = composer.compose(this.tokens(), true, this.source.length);
    const document = first as Document.Parsed;
    if (second)
      document.errors.push(
        new YAMLParseError([second.range[0], second.range[1]], "MULTIPLE_DOCS", "The file holds several documents"),
      );
    return document;
  }

  /** In one pass: the library would search the whole document for each alias. */
  private resolveAliases(document: Document.Parsed): void {
    if (!this.source.includes("*")) return;
    const anchors = new Map<string, ParsedNode>();
    visit(document, {
      Node: (_, node) => {
        if (isAlias(node)) this.targets.set(node, anchors.get(node.source));
        else if (node.anchor) anchors.set(node.anchor, node as ParsedNode);
      },
    });
  }

  /** How many values lie within a node once its aliases are expanded, found without expanding them. */
  private sizeOf(node: unknown, depth: number): number {
    if (this.targets.size === 0 || depth > LIMITS.yamlDepth) return 0;
    if (isAlias(node)) return this.sizeOf(this.targets.get(node), depth);
    if (!isSeq(node) && !isMap(node)) return 0;
    if (!this.sizes.has(node)) {
      // An anchor within itself counts for nothing here, and is refused for its depth.
      this.sizes.set(node, 0);
      const inner = isMap(node) ? node.items.map(({ value }) => value) : node.items;
      this.sizes.set(
        node,
        inner.reduce((sum: number, each) => sum + 1 + this.sizeOf(each, depth + 1), 0),
      );
    }
    return this.sizes.get(node) ?? 0;
  }

  private placeAt(offset: number): Place {
    const { line, col } = this.lines.linePos(offset);
    return { file: this.file, line, column: col, excerpt: this.texts[line - 1] ?? "" };
  }

  private refuse(what: string, limit: number, place: Place): never {
    this.diagnostics.report("yaml-limit", { what, limit }, place);
    throw new TooLarge();
  }

  private convert(node: ParsedNode | null, path: string, depth: number, offset: number): Node {
    const place = this.placeAt(node?.range[0] ?? offset);
    if (depth > LIMITS.yamlDepth) this.refuse("levels of nesting", LIMITS.yamlDepth, place);
    if (++this.values + this.sizeOf(node, depth) > MOST_VALUES)
      this.refuse("values once its aliases are expanded", MOST_VALUES, place);
    if (isAlias(node)) {
      const target = this.targets.get(node);
      if (!target) this.diagnostics.report("yaml-alias", { name: node.source }, place);
      return this.convert(target ?? null, path, depth, node.range[0]);
    }
    if (isSeq(node)) {
      if (node.flow) this.checkCommas(node, node.items);
      const items = node.items.map((item, i) => this.convert(item, pathTo(path, i + 1), depth + 1, node.range[0]));
      return { kind: "list", items, path, place };
    }
    if (isMap(node)) return { kind: "map", entries: this.entries(node, path, depth), path, place };
    if (node?.type === "PLAIN" && /^ +#\d/.test(this.source.slice(node.range[1], node.range[1] + 12))) {
      this.diagnostics.report("yaml-hash", { text: String(node.value) }, place);
    }
    return { kind: "scalar", text: node?.value == null ? null : String(node.value), path, place };
  }

  private entries(map: ParsedNode, path: string, depth: number): Map<string, Node> {
    const [own, merged] = [new Map<string, Node>(), new Map<string, Node>()];
    if (!isMap(map)) return own;
    const values = map.items.map(({ value }) => value);
    if (map.flow && !this.checkCommas(map, values)) return own;
    for (const { key, value } of map.items) {
      const keyPlace = this.placeAt(key?.range[0] ?? map.range[0]);
      const name = isScalar(key) ? String(key.value) : undefined;
      const first = name === undefined ? undefined : own.get(name)?.keyPlace;
      if (name === undefined || name === "__proto__") this.diagnostics.report("yaml-key", {}, keyPlace);
      else if (name === "<<")
        this.merge(this.convert(value, path, depth + 1, key.range[0]), value, path, depth, merged);
      else if (first) this.diagnostics.report("duplicate-key", { key: name, firstLine: first.line }, keyPlace);
      else own.set(name, { ...this.convert(value, pathTo(path, name), depth + 1, key.range[0]), keyPlace });
    }
    return new Map([...merged, ...own]);
  }

  /** `<<: *base` or `<<: [*first, *second]`, where the earlier one wins. */
  private merge(node: Node, value: ParsedNode | null, path: string, depth: number, into: Map<string, Node>): void {
    for (const base of isSeq(value) ? value.items.map((item) => this.convert(item, path, depth + 1, 0)) : [node]) {
      if (base.kind !== "map") this.diagnostics.report("yaml-merge", {}, base.place);
      else for (const [key, child] of base.entries) if (!into.has(key)) into.set(key, child);
    }
  }

  /** Between brackets or braces a comma ends a value, so `1,200` would be 1 and 200. */
  private checkCommas(collection: ParsedNode, values: readonly (ParsedNode | null)[]): boolean {
    const spaced = this.source.slice(collection.range[0], collection.range[1]).includes(", ");
    const split = values.find((value) => {
      if (!isScalar(value) || value.type !== "PLAIN" || !/^[-($]*\d{1,3}$/.test(value.source)) return false;
      const after = this.source.slice(value.range[1], value.range[1] + 5);
      return /^,\d{3}(?!\d)/.test(after) || (spaced && /^,\d/.test(after));
    });
    if (!split) return true;
    const text = this.source.slice(split.range[0], split.range[0] + 40).match(/^[-($]*[\d,.]*\d/)?.[0] ?? "";
    this.diagnostics.report("yaml-comma", { text }, this.placeAt(split.range[0]));
    return false;
  }
}
