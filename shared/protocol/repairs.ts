import { instantOf } from '../time/clock';
import { instantSchema, limits } from './fields';
import { isObject } from './upgrades';

// A format-1 hub stored some records that no station could read. This makes them valid, and keeps as
// much of them as the limits allow.

/** At most `maxLength` UTF-16 units, and never half of a character. */
export function clipText(text: string, maxLength: number = limits.textLength): string {
  return text
    .slice(0, maxLength)
    .replace(/[\0\p{Surrogate}]/gu, '')
    .trim();
}

const isInstant = (value: unknown): boolean => instantSchema.safeParse(value).success;

/** Columns beyond the limit are gathered, a line each, in as few columns as hold them. */
function repairExtras(extras: Record<string, unknown>): Record<string, string> {
  const kept = Object.entries(extras).map(([name, value]): [string, string] => [
    clipText(name) || '?',
    clipText(String(value), limits.extraValueLength),
  ]);
  const gathered: [string, string][] = [];
  while (kept.length + gathered.length > limits.extraColumns && kept.length > 0) {
    const line = kept.pop()?.join(': ') ?? '';
    const [open] = gathered;
    if (open && line.length + open[1].length < limits.extraValueLength)
      open[1] = `${line}\n${open[1]}`;
    else gathered.unshift([`… ${gathered.length + 1}`, clipText(line, limits.extraValueLength)]);
  }
  return Object.fromEntries([...kept, ...gathered].slice(0, limits.extraColumns));
}

function repairValue(key: string, value: unknown): unknown {
  if (key === 'at') return isInstant(value) ? value : null;
  if (key === 'extras' && isObject(value)) return repairExtras(value);
  if (typeof value === 'string') {
    return /At$|^departureTime$/.test(key) && !isInstant(value) ? instantOf(0) : clipText(value);
  }
  if (Array.isArray(value)) return value.map((item) => repairValue('', item));
  if (!isObject(value)) return value;
  const keyOf = (name: string): string => (key === 'correctedAt' ? key : name);
  return Object.fromEntries(
    Object.entries(value).map(([name, part]) => [name, repairValue(keyOf(name), part)]),
  );
}

export function repairRecord(kind: string, body: unknown): unknown {
  // A section's value is not checked here, and may well be long, as a logo is.
  if (kind === 'setting' && isObject(body))
    return { ...body, savedAt: repairValue('savedAt', body.savedAt) };
  return repairValue('', body);
}
