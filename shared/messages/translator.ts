import { IntlMessageFormat } from 'intl-messageformat';
import screens from './en.json';
import problems from './en.problems.json';
import type { Message, MessageKey, ParamsOf, ParamValue } from './message';

export interface Translator {
  t<K extends MessageKey>(key: K, ...params: ParamsOf<K>): string;
  /** `fallback` stands in for a message from another version of Foyer that cannot be formatted. */
  format(message: Message, fallback?: string): string;
}

/** `catalogue` holds each message in ICU MessageFormat. One is compiled when it is first used. */
export function createTranslator(locale: string, catalogue: Record<string, string>): Translator {
  const compiled = new Map<string, IntlMessageFormat>();
  let lists: Intl.ListFormat | undefined;

  function valueOf(value: ParamValue): string | number {
    if (typeof value !== 'object') return value;
    if ('key' in value) return format(value);
    lists ??= new Intl.ListFormat(locale, { type: 'unit', style: 'short' });
    return lists.format(value.map((item) => String(valueOf(item))));
  }

  function format({ key, params = {} }: Message): string {
    const source = Object.hasOwn(catalogue, key) ? catalogue[key] : undefined;
    if (source === undefined) throw new RangeError(`The catalogue has no message "${key}".`);
    const formatter =
      compiled.get(key) ?? new IntlMessageFormat(source, locale, undefined, { ignoreTag: true });
    compiled.set(key, formatter);
    const values = Object.entries(params).map(([name, value]) => [name, valueOf(value)]);
    return String(formatter.format(Object.fromEntries(values)));
  }

  return {
    t: (key, ...[params]) => format({ key, params }),
    format(message, fallback) {
      try {
        return format(message);
      } catch (error) {
        if (fallback === undefined) throw error;
        return fallback;
      }
    },
  };
}

/** The language of the API and the command line. */
export const english = createTranslator('en', { ...screens, ...problems });
