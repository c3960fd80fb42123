/** The filing format as JSON Schema, from the same schemas that check a filing. */
import * as z from "zod";
import { BY_STATE, FIXED_KEYS } from "./filing/by-state.js";
import { header } from "./filing/header.js";
import { OBJECTIONS, objections } from "./filing/objections/schema.js";
import { either, filePath, mapping } from "./filing/schema.js";
import { SECTIONS } from "./sections.js";

type Json = z.core.JSONSchema.JSONSchema;

/** With the schema of each key's value, and of each alternative, replaced. */
function rebuilt(
  schema: Json,
  value: (inner: Json | boolean) => Json | boolean,
  alternative: (inner: Json) => Json,
): Json {
  const { properties, additionalProperties, anyOf } = schema;
  const keys = Object.entries(properties ?? {}).map(([key, inner]) => [key, value(inner)]);
  return {
    ...schema,
    ...(properties && { properties: Object.fromEntries(keys) }),
    ...(additionalProperties && { additionalProperties: value(additionalProperties) }),
    ...(anyOf && { anyOf: anyOf.map(alternative) }),
  };
}

/** Maps are merged key by key, so in a state's changes no key of a map is required, and any may be null. */
function inPart({ required: _, ...schema }: Json): Json {
  const value = (inner: Json | boolean): Json | boolean =>
    typeof inner === "boolean" ? inner : { description: inner.description, anyOf: [inPart(inner), { type: "null" }] };
  return rebuilt(schema, value, inPart);
}

const SOURCED: Json = {
  description: "A value, with its source in words.",
  type: "object",
  properties: { value: { description: "The value." }, source: { description: "Where it came from.", type: "string" } },
  required: ["value", "source"],
  additionalProperties: false,
};

/** The value of any key under this may be written with its source. */
function withSources(schema: Json): Json {
  const value = (inner: Json | boolean): Json | boolean => {
    if (typeof inner === "boolean") return inner;
    if (inner.properties) return withSources(inner);
    const sourced = { description: SOURCED.description, $ref: "#/definitions/sourced" };
    return { description: inner.description, anyOf: [withSources(inner), sourced] };
  };
  return rebuilt(schema, value, withSources);
}

export function jsonSchema(): Record<string, unknown> {
  const sections = Object.fromEntries(SECTIONS.map(({ key, schema }) => [key, schema.optional()]));
  const narrative = either(
    "The actuary's own text, or its file.",
    header.shape.narrative.unwrap(),
    filePath("The file."),
  );
  const shape = { ...header.shape, narrative: narrative.optional(), ...sections, [OBJECTIONS]: objections.optional() };
  const schema = z.toJSONSchema(mapping("A ratefile filing.", shape), { io: "input", target: "draft-7" });
  const entries = Object.entries(schema.properties ?? {}).map(
    ([key, inner]) => [key, withSources(inner as Json)] as const,
  );
  const changeable = Object.fromEntries(entries.filter(([key]) => !FIXED_KEYS.includes(key)));
  const changes = inPart({ type: "object", properties: changeable, additionalProperties: false });
  const byState = {
    description: "For each state that differs, the parts of the filing that it replaces. null removes a key.",
    type: "object",
    additionalProperties: { ...changes, description: "The state's changes, in the filing's own form." },
  };
  const definitions = { ...(schema.definitions as object), sourced: SOURCED };
  return { ...schema, definitions, properties: { ...Object.fromEntries(entries), [BY_STATE]: byState } };
}
