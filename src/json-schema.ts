/** The filing format as JSON Schema, from the same schemas that check a filing. */
import * as z from "zod";
import { BY_STATE, FIXED_KEYS } from "./filing/by-state.js";
import { header } from "./filing/header.js";
import { OBJECTIONS, objections } from "./filing/objections/schema.js";
import { either, filePath, mapping } from "./filing/schema.js";
import { SECTIONS } from "./sections.js";

type Json = z.core.JSONSchema.JSONSchema;
type Definitions = Readonly<Record<string, Json>>;

const DEFINED = "#/definitions/";
const LONG_ALTERNATIVE = 100;

const SOURCED: Json = {
  description: "A value, with its source in words.",
  type: "object",
  properties: { value: { description: "The value." }, source: { description: "Where it came from.", type: "string" } },
  required: ["value", "source"],
  additionalProperties: false,
};

const nameIn = ({ $ref, allOf }: Json): string | undefined => ($ref ?? allOf?.[0]?.$ref)?.slice(DEFINED.length);

/** With the schema of each key's value replaced, in each of its alternatives too. */
function withValues(schema: Json, change: (inner: Json) => Json): Json {
  const value = (inner: Json | boolean) => (typeof inner === "boolean" ? inner : change(inner));
  const { properties, additionalProperties, anyOf } = schema;
  const keys = Object.entries(properties ?? {}).map(([key, inner]) => [key, value(inner)]);
  return {
    ...schema,
    ...(properties && { properties: Object.fromEntries(keys) }),
    ...(additionalProperties && { additionalProperties: value(additionalProperties) }),
    ...(anyOf && { anyOf: anyOf.map((alternative) => withValues(alternative, change)) }),
  };
}

/** A key whose schema is defined apart takes its description from there, where an editor will show it. */
function described(node: unknown, definitions: Definitions): unknown {
  if (typeof node !== "object" || node === null) return node;
  if (Array.isArray(node)) return node.map((item) => described(item, definitions));
  const description = definitions[nameIn(node as Json) ?? ""]?.description;
  const entries = Object.entries(node).map(([key, inner]) => [key, described(inner, definitions)]);
  return { ...(description && { description }), ...Object.fromEntries(entries) };
}

/** The value of any key may be written with its source. */
function sourced(schema: Json): Json {
  const { description, ...inner } = withValues(schema, sourced);
  return schema.properties ? { description, ...inner } : { description, anyOf: [inner, { $ref: `${DEFINED}sourced` }] };
}

/** Maps are merged key by key, so in a state's changes no key of a map is required, and any may be null. */
function inPart(schema: Json): Json {
  const name = nameIn(schema);
  if (name) return name === "sourced" ? schema : { $ref: `${DEFINED}${name}_in_part` };
  const { required: _, anyOf, ...own } = schema;
  const orNull = ({ description, ...inner }: Json): Json => ({ description, anyOf: [inPart(inner), { type: "null" }] });
  return { ...withValues(own, orNull), ...(anyOf && { anyOf: anyOf.map(inPart) }) };
}

/** Each long alternative is defined once and referred to, since many keys have the same ones. */
function compacted(schema: Json & { definitions: Definitions }): Json {
  const names = new Map<string, string>();
  const shared = (alternative: unknown) => {
    const text = JSON.stringify(visit(alternative));
    if (text.length < LONG_ALTERNATIVE) return JSON.parse(text);
    names.set(text, names.get(text) ?? `form${names.size + 1}`);
    return { $ref: `${DEFINED}${names.get(text)}` };
  };
  const visit = (node: unknown): unknown => {
    if (typeof node !== "object" || node === null || Array.isArray(node)) return node;
    const entries = Object.entries(node).map(([key, inner]) => [
      key,
      key === "anyOf" ? (inner as Json[]).map(shared) : visit(inner),
    ]);
    return Object.fromEntries(entries);
  };
  const visited = visit(schema) as typeof schema;
  const forms = [...names].map(([text, name]) => [name, JSON.parse(text)]);
  return { ...visited, definitions: { ...visited.definitions, ...Object.fromEntries(forms) } };
}

function generalSchema(): Json & { definitions?: Definitions } {
  const sections = Object.fromEntries(SECTIONS.map(({ key, schema }) => [key, schema.optional()]));
  const narrative = either(
    "The actuary's own text, or its file.",
    header.shape.narrative.unwrap(),
    filePath("The file."),
  );
  const shape = { ...header.shape, narrative: narrative.optional(), ...sections, [OBJECTIONS]: objections.optional() };
  const schema = z.toJSONSchema(mapping("A ratefile filing.", shape), { io: "input", target: "draft-7" });
  return withValues(described(schema, (schema.definitions ?? {}) as Definitions) as Json, sourced);
}

export function jsonSchema(): Record<string, unknown> {
  const schema = generalSchema();
  const changeable = Object.entries(schema.properties ?? {}).filter(([key]) => !FIXED_KEYS.includes(key));
  const changes = inPart({ type: "object", properties: Object.fromEntries(changeable), additionalProperties: false });
  const byState: Json = {
    description: "For each state that differs, the parts of the filing that it replaces. null removes a key.",
    type: "object",
    additionalProperties: { ...changes, description: "The state's changes, in the filing's own form." },
  };
  const definitions = Object.entries(schema.definitions ?? {}).flatMap(([name, definition]) => {
    const whole = withValues(definition, sourced);
    return [
      [name, whole],
      [`${name}_in_part`, inPart(whole)],
    ];
  });
  return compacted({
    ...schema,
    properties: { ...schema.properties, [BY_STATE]: byState },
    definitions: { ...Object.fromEntries(definitions), sourced: SOURCED },
  });
}
