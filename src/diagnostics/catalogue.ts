/** Every diagnostic code with its wording, by the area that reports it. */
import { commands } from "./wording/commands.js";
import { data } from "./wording/data.js";
import { development } from "./wording/development.js";
import { documents } from "./wording/documents.js";
import { experience } from "./wording/experience.js";
import { filing } from "./wording/filing.js";
import { gains } from "./wording/gains.js";
import { indication } from "./wording/indication.js";
import { objections } from "./wording/objections.js";
import { pricing } from "./wording/pricing.js";
import { profit } from "./wording/profit.js";
import { refund } from "./wording/refund.js";
import { revision } from "./wording/revision.js";
import { standards } from "./wording/standards.js";
import { statement } from "./wording/statement.js";

export const AREAS = {
  filing,
  data,
  pricing,
  experience,
  gains,
  revision,
  standards,
  refund,
  statement,
  development,
  indication,
  profit,
  objections,
  documents,
  commands,
};

export const CATALOGUE = {
  ...filing,
  ...data,
  ...pricing,
  ...experience,
  ...gains,
  ...revision,
  ...standards,
  ...refund,
  ...statement,
  ...development,
  ...indication,
  ...profit,
  ...objections,
  ...documents,
  ...commands,
};

export type Code = keyof typeof CATALOGUE;
export type ArgumentsOf<C extends Code> = Parameters<(typeof CATALOGUE)[C]["message"]>[0];
