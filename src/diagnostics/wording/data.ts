import { columns } from "./data/columns.js";
import { combining } from "./data/combining.js";
import { files } from "./data/files.js";
import { rates } from "./data/rates.js";
import { rows } from "./data/rows.js";
import { values } from "./data/values.js";
import { workbooks } from "./data/workbooks.js";

export const data = { ...files, ...workbooks, ...columns, ...rows, ...combining, ...values, ...rates };
