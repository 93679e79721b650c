import { IntlMessageFormat, type Formatters } from 'intl-messageformat';
import en from './en.json';
import { directionOf, type Language } from './languages';
import type { Message, MessageKey, ParamsOf, ParamValue } from './message';

export interface Translator {
  t<K extends MessageKey>(key: K, ...params: ParamsOf<K>): string;
  /** Returns `fallback` if the message cannot be formatted, such as one from another version of Foyer. */
  format(message: Message, fallback?: string): string;
}

/** An `Intl` formatter is slow to make, and a message asks for one each time that it is formatted. */
function cached<Options, Formatter>(
  create: (options?: Options) => Formatter,
): (locales: unknown, options?: Options) => Formatter {
  const made = new Map<string, Formatter>();
  return (_locales, options) => {
    const key = JSON.stringify(options ?? {});
    const formatter = made.get(key) ?? create(options);
    made.set(key, formatter);
    return formatter;
  };
}

/**
 * `catalogue` holds each message in ICU MessageFormat. One is compiled when it is first used.
 * Plurals follow `locale`, and the way that numbers are written follows `numberLocale`.
 */
export function createTranslator(
  locale: Language,
  catalogue: Record<string, string>,
  numberLocale: string = locale,
): Translator {
  const compiled = new Map<string, IntlMessageFormat>();
  let lists: Intl.ListFormat | undefined;
  const formatters: Formatters = {
    getNumberFormat: cached(
      (options) => new Intl.NumberFormat(numberLocale, options as Intl.NumberFormatOptions),
    ),
    getDateTimeFormat: cached((options) => new Intl.DateTimeFormat(locale, options)),
    getPluralRules: cached((options) => new Intl.PluralRules(locale, options)),
  };

  function valueOf(value: ParamValue): string | number {
    if (typeof value !== 'object') return value;
    if ('key' in value) return format(value);
    lists ??= new Intl.ListFormat(locale, { style: 'narrow' });
    return lists.format(value.map((item) => String(bidiIsolated(valueOf(item)))));
  }

  /** Wraps a value in Unicode bidi isolates, so that it keeps its own direction in a right-to-left sentence. */
  function bidiIsolated(value: string | number): string | number {
    return directionOf(locale) === 'rtl' && typeof value === 'string' && value
      ? `\u2068${value}\u2069`
      : value;
  }

  function format({ key, params = {} }: Message): string {
    const source = Object.hasOwn(catalogue, key) ? catalogue[key] : undefined;
    if (source === undefined) throw new RangeError(`The catalogue has no message "${key}".`);
    if (!/[{']/.test(source)) return source;
    const formatter =
      compiled.get(key) ??
      new IntlMessageFormat(source, locale, undefined, { ignoreTag: true, formatters });
    compiled.set(key, formatter);
    const values = Object.entries(params).map(([name, value]) => [
      name,
      // A `select` argument must match its case exactly, so it gets no isolates.
      source.includes(`{${name}, select`) ? value : bidiIsolated(valueOf(value)),
    ]);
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

export const englishCatalogue: Record<string, string> = en;

/** The language of the API and the command line. */
export const english = createTranslator('en', englishCatalogue);
