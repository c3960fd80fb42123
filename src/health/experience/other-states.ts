/** A state's package needs the nation's experience, but not each other state's: those are added together. */
import { statesOf } from "../../filing/header.js";
import type { Declaring } from "../../filing/index.js";
import { combined } from "./combining.js";
import type { Group, Records } from "./records.js";

const OTHERS = "Other states";

/** A row's classes as these documents show them. */
export type Pooling = (values: Group) => Group;

/** `apart` where some value varies by state, so that states cannot be added before it is applied. */
export function poolingFor({ header, states }: Declaring, apart: boolean): Pooling {
  if (apart || states.length === statesOf(header).length) return (values) => values;
  return (values) =>
    values.state === undefined || states.includes(String(values.state)) ? values : { ...values, state: OTHERS };
}

export function pooled(records: Records, pooling: Pooling): Records {
  if (records.rows.every(({ values }) => pooling(values) === values)) return records;
  return combined(
    records,
    records.rows.map((row) => ({ ...row, values: pooling(row.values) })),
  );
}
