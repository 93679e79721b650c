import { inPageLocale } from '../ui/formats';
import { t } from '../ui/messages';

const withDecimals = (digits: number): (() => Intl.NumberFormat) =>
  inPageLocale(
    (locale) =>
      new Intl.NumberFormat(locale, {
        minimumFractionDigits: digits,
        maximumFractionDigits: digits,
      }),
  );
const [tenths, hundredths] = [withDecimals(1), withDecimals(2)];

export const formatGameTime = (milliseconds: number): string =>
  t('game.time', { seconds: hundredths().format(milliseconds / 1000) });
export const formatRunningTime = (milliseconds: number): string =>
  tenths().format(Math.floor(milliseconds / 100) / 10);

export function teamName(names: (string | null)[]): string {
  if (!names.some(Boolean)) return t('game.anonymous');
  // Bidi isolates keep a right-to-left name from reordering the other name.
  return names
    .map((name) => `\u2068${name ?? t('game.anonymous')}\u2069`)
    .reduce((first, second) => t('game.team', { first, second }));
}
