import { kindOfKey, readingsOf, type Keystroke } from '#shared/scanning/keyBurst';
import { learnProfile, testCode, type ScannerProfile } from '#shared/scanning/scannerProfile';
import { call } from '../ui/bridge';

/** The result of one scan in "Test your scanner". */
export interface TrialResult {
  arrived: string;
  gapMs: number;
  ending: 'Enter' | 'Tab' | 'none';
  /** Undefined if the scan held no known code, or was too slow. */
  profile?: ScannerProfile;
  hasOtherLayout: boolean;
}

const silenceMs = 700;

/** Collects keys into scans for "Test your scanner", however slowly they arrive. */
export class ScannerTrial {
  result = $state.raw<TrialResult | null>(null);
  #keys: Keystroke[] = [];
  #silence?: ReturnType<typeof setTimeout>;
  #lastEnd = -Infinity;

  onKey(event: KeyboardEvent): void {
    const kind = kindOfKey(event);
    const isIdle = this.#keys.length === 0 && event.timeStamp - this.#lastEnd > silenceMs;
    // Between scans, the keyboard still works the dialog's buttons.
    if (kind === 'other' || (isIdle && (kind === 'terminator' || event.key === ' '))) return;
    event.preventDefault();
    clearTimeout(this.#silence);
    if (kind === 'terminator') return void this.#finish(event);
    this.#keys.push(event);
    this.#silence = setTimeout(() => void this.#finish(), silenceMs);
  }

  async #finish(terminator?: Keystroke): Promise<void> {
    const keys = this.#keys.splice(0);
    if (keys.length === 0) return;
    const times = [...keys, terminator ?? []].flat().map(({ timeStamp }) => timeStamp);
    this.#lastEnd = times.at(-1) ?? 0;
    const readings = readingsOf(keys);
    const asTest = readings.find((each) => each.toLowerCase().includes(testCode.toLowerCase()));
    const found = asTest
      ? { reading: asTest, code: testCode }
      : await call('scanner.findCode', readings).catch(() => null);
    this.result = {
      arrived: readings[0] ?? '',
      gapMs: Math.round((this.#lastEnd - (times[0] ?? 0)) / Math.max(1, times.length - 1)),
      ending: !terminator ? 'none' : terminator.code === 'Tab' ? 'Tab' : 'Enter',
      profile: found ? learnProfile(found.reading, found.code, times) : undefined,
      hasOtherLayout: found !== null && found.reading !== readings[0],
    };
  }
}
