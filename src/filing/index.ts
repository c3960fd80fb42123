/** What a section needs to describe and read its part of a filing. */

export { inputOr } from "./defaults.js";
export { referenced } from "./reference.js";
export { type Columns, type RowsConfig, rows, sourceOf, tableOptions, tableOptionsOf } from "./rows.js";
export * from "./schema.js";
export { type Declaring, type Reading, type StateView, section } from "./section.js";
export { whereIs } from "./validate.js";
