import Ban from '@lucide/svelte/icons/ban';
import BellRing from '@lucide/svelte/icons/bell-ring';
import CircleCheck from '@lucide/svelte/icons/circle-check';
import CircleQuestionMark from '@lucide/svelte/icons/circle-question-mark';
import DoorClosed from '@lucide/svelte/icons/door-closed';
import Eye from '@lucide/svelte/icons/eye';
import Hourglass from '@lucide/svelte/icons/hourglass';
import LogOut from '@lucide/svelte/icons/log-out';
import Repeat from '@lucide/svelte/icons/repeat';
import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
import { objectionsIn, type Verdict } from '#shared/checkIn/verdict';
import type { CheckInResult } from '#shared/screens/checkInResult';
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

/** A verdict's headline. A look-up says "Valid" in place of "Welcome". */
function wordFor(verdict: Verdict, isLookUp = false): string {
  if (verdict.kind === 'cancelled' && verdict.reason) return t('registrar.verdict.replaced');
  if (verdict.kind !== 'welcome') return t(`registrar.verdict.${verdict.kind}`);
  if (isLookUp) return t('registrar.verdict.valid');
  return t(verdict.isBack ? 'registrar.verdict.welcomeBack' : 'registrar.verdict.welcome');
}

/** The headline of a verdict and of each further objection, for a line in a group's verdict. */
export function wordsFor(verdict: Verdict, isLookUp: boolean): string[] {
  const all = [verdict, ...objectionsIn(verdict)];
  return [...new Set(all.map((each) => wordFor(each, isLookUp)))];
}

/** A verdict's icon, colour and headline. No result means that the check-in could not be saved. */
export function lookOf(
  result: CheckInResult | undefined,
  { isLookUp = false, hasAlert = false },
): Look {
  if (!result) return { icon: TriangleAlert, signal: 'bad', word: t('registrar.verdict.notSaved') };
  const { verdict, factId } = result;
  const look = { ...looks[verdict.kind], word: wordFor(verdict, isLookUp) };
  if (isLookUp) return { ...look, icon: Eye };
  if (!factId || verdict.kind === 'goodbye') return look;
  const word = verdict.kind === 'welcome' ? look.word : t('registrar.verdict.admitted');
  return hasAlert ? { icon: BellRing, signal: 'alert', word } : { ...looks.welcome, word };
}
