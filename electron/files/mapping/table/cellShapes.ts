// What a cell looks like, in any language.

export const looksLikeName = (cell: string): boolean =>
  cell.length < 80 && /^\p{L}[\p{L}\p{M}\s.,'’·・-]*$/u.test(cell);

/** A date, or a time of day. */
export const looksLikeTime = (cell: string): boolean =>
  /\d[-/.]\d{1,2}[-/.]\d|\d[:h時时시] ?\d|\d ?[年년] ?\d|\p{L}\.? \d{1,2},? \d{4}|\d\.? \p{L}{3,}\.?,? \d{4}/u.test(
    cell,
  );

/** A date with its time of day. */
export const isDateTime = (cell: string): boolean =>
  /\d{4}.*\d[:時时시] ?\d|^\d{5}[.,]\d/.test(cell);

/** Days since 1900 or 1904, as a spreadsheet stores a time between about 1990 and 2090. */
export const isDateSerial = (cell: string): boolean => /^[3-6]\d{4}([.,]\d+)?$/.test(cell);

/** Seconds or milliseconds since 1970, between 2017 and 2039. */
export const isUnixTime = (cell: string): boolean => /^(1[5-9]|2[01])\d{8}(\d{3})?$/.test(cell);

export const isUuid = (cell: string): boolean =>
  /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(cell);

export const looksLikeCode = (cell: string): boolean =>
  /^[a-z\d][\w-]{5,63}$/i.test(cell) && !/^\d+-\d+-\d+$/.test(cell);

/** The absolute value of an amount of money, such as "R$ 1.040,00", "-25" or "1.2E+03". */
export function amountIn(cell: string): number | undefined {
  if (/^-?\d([.,]\d+)?E[+-]\d\d?$/i.test(cell)) return Math.abs(Number(cell.replace(',', '.')));
  const [, figure] =
    /^[-(]?(?:[A-Z]{0,3} ?\p{Sc}|[A-Z]{3} )?\s*-?(\d[\d.,\s']*)(?:\p{Sc}|[A-Z]{3}|zł|kr|円|元|원)?\)?$/u.exec(
      cell,
    ) ?? [];
  if (!figure || looksLikeTime(cell)) return undefined;
  const [, whole = '', cents = '0'] = /^(.*?)(?:[.,](\d{1,2}|\d{4,}))?$/s.exec(figure.trim()) ?? [];
  return Number(`${whole.replace(/\D/g, '')}.${cents}`);
}
