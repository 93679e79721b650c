// Written by `npm run messages` from en.json.
import type { ParamValue } from './message';

export interface MessageParams {
  'common.close': undefined;
  'problem.verbatim': { text: ParamValue };
}
