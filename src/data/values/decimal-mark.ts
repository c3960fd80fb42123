export { NumberStyle } from "../tables/decimal-mark.js";
