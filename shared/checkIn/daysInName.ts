// Reads which days a ticket type's name speaks of. That is only ever proposed to the organiser.

const languages = ['en', 'de', 'fr', 'es', 'pt', 'it', 'nl', 'pl', 'ja', 'zh', 'ko', 'ar'];

const plain = (text: string): string => text.normalize('NFKC').toLowerCase();
const escaped = (text: string): string => plain(text).replace(/[.*+?^${}()|[\]\\]/g, '\\$&');

/** Not within a word or a number, in the scripts that put spaces between those. */
const [start, end] = [String.raw`(?<![\p{sc=Latin}\d])`, String.raw`(?![\p{sc=Latin}\d])`];

const dayWords = 'day|tag|jour|día|dia|giorno|dag|dzień|اليوم';
const through = /^\s*(?:[-–—~〜]|to|through|thru|until|bis|au|à|a|al|até|t\/m|至|到|から|إلى)\s*$/;
const weekend = /weekend|week-end|wochenend|fin de semana|fim de semana|週末|周末/;

/** The ways to write the event's day number `place`, from 1. */
function patternFor(day: string, place: number): RegExp {
  const date = new Date(day);
  const written = (options: Intl.DateTimeFormatOptions, locales = languages): string[] =>
    locales.map((locale) => date.toLocaleDateString(locale, { ...options, timeZone: 'UTC' }));
  const [month, number] = [date.getUTCMonth() + 1, date.getUTCDate()];
  const months = [...written({ month: 'long' }), ...written({ month: 'short' }, ['en'])]
    .map(escaped)
    .join('|');
  // A German name joins its words, as in "Sonntagsticket". Portuguese and Japanese drop a weekday's ending.
  const weekdays = written({ weekday: 'long' }).map((name) =>
    escaped(name.replace(/-feira$|(?<=曜)日$/, '')),
  );
  const whole = [
    ...written({ weekday: 'short' }, ['en', 'zh']).map(escaped),
    String.raw`(?:${dayWords}) ?${place}|${place} ?日目|第 ?${place} ?天`,
    String.raw`0?${number}(?:st|nd|rd|th|er|\.)? (?:of |de )?(?:${months})|(?:${months})\.? 0?${number}(?:st|nd|rd|th)?`,
    String.raw`0?${number}\.0?${month}\.|${month}月${number}日|${day}`,
  ];
  return new RegExp(`${start}(?:${weekdays.join('|')}|(?:${whole.join('|')})${end})`, 'u');
}

/**
 * Returns a function that gives those of the event's days that a name such as "Sunday pass", "Day 2" or
 * "Fri–Sat" holds. It gives none for a name that holds them all.
 */
export function daysInName(eventDays: string[]): (name: string) => string[] {
  const patterns = eventDays.map((day, at) => ({ day, pattern: patternFor(day, at + 1) }));
  return (name) => {
    const text = plain(name);
    const found = patterns.flatMap(({ day, pattern }) => {
      const match = pattern.exec(text);
      return match ? { day, from: match.index, to: match.index + match[0].length } : [];
    });
    const ranges = found.flatMap((first) =>
      found.flatMap((last) =>
        through.test(text.slice(first.to, last.from)) ? { first, last } : [],
      ),
    );
    const days = eventDays.filter(
      (day) =>
        found.some((each) => each.day === day) ||
        ranges.some(({ first, last }) => first.day < day && day < last.day) ||
        (weekend.test(text) && new Date(day).getUTCDay() % 6 === 0),
    );
    return days.length < eventDays.length ? days : [];
  };
}
