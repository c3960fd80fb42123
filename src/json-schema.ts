/** The filing format as JSON Schema, from the same schemas that check a filing. */
import * as z from "zod";
import { BY_STATE, FIXED_KEYS } from "./filing/by-state.js";
import { header } from "./filing/header.js";
import { mapping } from "./filing/schema.js";
import { SECTIONS } from "./sections.js";

type Json = z.core.JSONSchema.JSONSchema;

/** Maps are merged key by key, so in a state's changes no key of a map is required, and any may be null. */
function inPart({ required: _, ...schema }: Json): Json {
  const value = (inner: Json | boolean): Json | boolean => {
    if (typeof inner === "boolean") return inner;
    return { description: inner.description, anyOf: [inPart(inner), { type: "null" }] };
  };
  const { properties, additionalProperties, anyOf } = schema;
  const keys = Object.entries(properties ?? {}).map(([key, inner]) => [key, value(inner)]);
  return {
    ...schema,
    ...(properties && { properties: Object.fromEntries(keys) }),
    ...(additionalProperties && { additionalProperties: value(additionalProperties) }),
    ...(anyOf && { anyOf: anyOf.map(inPart) }),
  };
}

export function jsonSchema(): Record<string, unknown> {
  const sections = Object.fromEntries(SECTIONS.map(({ key, schema }) => [key, schema.optional()]));
  const filing = mapping("A ratefile filing.", { ...header.shape, ...sections });
  const schema = z.toJSONSchema(filing, { io: "input", target: "draft-7" });
  const changeable = Object.entries(schema.properties ?? {}).filter(([key]) => !FIXED_KEYS.includes(key));
  const changes = inPart({ type: "object", properties: Object.fromEntries(changeable), additionalProperties: false });
  const byState = {
    description: "For each state that differs, the parts of the filing that it replaces. null removes a key.",
    type: "object",
    additionalProperties: { ...changes, description: "The state's changes, in the filing's own form." },
  };
  return { ...schema, properties: { ...schema.properties, [BY_STATE]: byState } };
}
