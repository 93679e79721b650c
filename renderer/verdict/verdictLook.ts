import Ban from '@lucide/svelte/icons/ban';
import BellRing from '@lucide/svelte/icons/bell-ring';
import CalendarX from '@lucide/svelte/icons/calendar-x';
import CircleCheck from '@lucide/svelte/icons/circle-check';
import CircleQuestionMark from '@lucide/svelte/icons/circle-question-mark';
import DoorClosed from '@lucide/svelte/icons/door-closed';
import Eye from '@lucide/svelte/icons/eye';
import Gift from '@lucide/svelte/icons/gift';
import Hourglass from '@lucide/svelte/icons/hourglass';
import LogOut from '@lucide/svelte/icons/log-out';
import Repeat from '@lucide/svelte/icons/repeat';
import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
import type { ValidWhen } from '#shared/checkIn/validity';
import { objectionsIn, type Verdict } from '#shared/checkIn/verdict';
import type { CheckInResult } from '#shared/screens/checkInResult';
import { formatDayName } from '../ui/formats';
import { t } from '../ui/messages';

interface Look {
  icon: typeof Ban;
  signal: 'good' | 'info' | 'warn' | 'bad' | 'unknown' | 'alert';
  word: string;
}

const looks: Record<Verdict['kind'], Omit<Look, 'word'>> = {
  welcome: { icon: CircleCheck, signal: 'good' },
  goodbye: { icon: LogOut, signal: 'info' },
  'not-inside': { icon: DoorClosed, signal: 'warn' },
  'already-in': { icon: Repeat, signal: 'warn' },
  pending: { icon: Hourglass, signal: 'warn' },
  cancelled: { icon: Ban, signal: 'bad' },
  'wrong-list': { icon: DoorClosed, signal: 'bad' },
  unknown: { icon: CircleQuestionMark, signal: 'unknown' },
};

/** How a verdict came about. A look-up says "Valid" in place of "Welcome", and a hand-out has its own words. */
interface Occasion {
  isLookUp?: boolean;
  isHandOut?: boolean;
}

function validityWord(when: ValidWhen): string {
  if (!('days' in when))
    return t('from' in when ? 'registrar.verdict.notYetValid' : 'registrar.verdict.noLongerValid');
  const [day, another] = when.days;
  return day && !another
    ? t('registrar.verdict.onlyOn', { day: formatDayName(day) })
    : t('registrar.verdict.notToday');
}

/** A verdict's headline. */
function wordFor(verdict: Verdict, { isLookUp, isHandOut }: Occasion): string {
  if (verdict.kind === 'cancelled' && verdict.reason) return t('registrar.verdict.replaced');
  if (verdict.kind === 'wrong-list' && verdict.reason === 'not-valid-now')
    return validityWord(verdict.when);
  if (verdict.kind === 'wrong-list' && verdict.reason === 'not-booked')
    return t('registrar.verdict.notBooked');
  if (verdict.kind === 'already-in' && isHandOut) return t('registrar.verdict.collected');
  if (verdict.kind !== 'welcome') return t(`registrar.verdict.${verdict.kind}`);
  if (isLookUp) return t('registrar.verdict.valid');
  if (isHandOut) return t('registrar.verdict.handOut');
  return t(verdict.isBack ? 'registrar.verdict.welcomeBack' : 'registrar.verdict.welcome');
}

/** The headline of a verdict and of each further objection, for a line in a group's verdict. */
export function wordsFor(verdict: Verdict, occasion: Occasion): string[] {
  const all = [verdict, ...objectionsIn(verdict)];
  return [...new Set(all.map((each) => wordFor(each, occasion)))];
}

/** A verdict's icon, colour and headline. No result means that the check-in could not be saved. */
export function lookOf(
  result: CheckInResult | undefined,
  { hasAlert = false, ...occasion }: Occasion & { hasAlert?: boolean },
): Look {
  if (!result) return { icon: TriangleAlert, signal: 'bad', word: t('registrar.verdict.notSaved') };
  const { verdict, factId } = result;
  const look = { ...looks[verdict.kind], word: wordFor(verdict, occasion) };
  if (verdict.kind === 'wrong-list' && verdict.reason === 'not-valid-now') look.icon = CalendarX;
  if (occasion.isLookUp) return { ...look, icon: Eye };
  if (!factId || verdict.kind === 'goodbye') return look;
  const overruled = occasion.isHandOut ? 'registrar.verdict.handOut' : 'registrar.verdict.admitted';
  const word = verdict.kind === 'welcome' ? look.word : t(overruled);
  if (hasAlert) return { icon: BellRing, signal: 'alert', word };
  return { ...looks.welcome, ...(occasion.isHandOut && { icon: Gift }), word };
}
