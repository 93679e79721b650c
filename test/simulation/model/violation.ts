import { isDeepStrictEqual } from 'node:util';
import type { Entry } from './history';

const describe = ({ mark, by, earliest, latest, mustSurvive }: Entry) =>
  `  ${new Date(latest).toISOString()}${earliest < latest ? ' or earlier' : ''} ${by}: ${mark}` +
  (mustSurvive ? '' : ' (may be lost)');

/** The first line of a failure says what is wrong, and the rest what had been confirmed. */
export function ensure(holds: unknown, violation: string, evidence: Entry[] = []): asserts holds {
  if (!holds) throw new Error([violation, ...evidence.map(describe)].join('\n'));
}

export function ensureOneOf(what: string, actual: unknown, allowed: unknown[], evidence?: Entry[]) {
  if (allowed.some((value) => isDeepStrictEqual(value, actual))) return;
  const expected = [...new Set(allowed.map((value) => JSON.stringify(value)))].join(' or ');
  ensure(false, `${what} is ${JSON.stringify(actual)}, not ${expected}`, evidence);
}
