import { z } from 'zod';
import { withoutAimPrefix } from './codeCandidates';
import { isAtUsbPace } from './keyBurst';

const maxAffixLength = 12;
const maxGapMs = 300;

/** What "Test your scanner" has learnt about this station's scanner. */
export const scannerProfileSchema = z.object({
  /** For a scanner as slow as a typist, the longest pause between two keys of one scan. */
  slowGapMs: z.int().min(0).max(maxGapMs).nullable(),
  prefix: z.string().max(maxAffixLength),
  suffix: z.string().max(maxAffixLength),
});
export type ScannerProfile = z.infer<typeof scannerProfileSchema>;

export const plainScanner: ScannerProfile = { slowGapMs: null, prefix: '', suffix: '' };

/** The code on the scanner test's screen and label. It has both cases, and the letters that layouts swap. */
export const testCode = 'Foyer-2468zy';

export function withoutAffixes(reading: string, { prefix, suffix }: ScannerProfile): string {
  const hasBoth = reading.startsWith(prefix) && reading.endsWith(suffix);
  const code = hasBoth ? reading.slice(prefix.length, reading.length - suffix.length) : '';
  return code || reading;
}

/** Every text that is left when a prefix and a suffix of any length are taken off, the longest first. */
export function textsWithoutAffixes(reading: string): string[] {
  const lengths = Array.from({ length: maxAffixLength + 1 }, (_, length) => length);
  return lengths
    .flatMap((start) =>
      lengths.map((end) => reading.slice(start, Math.max(0, reading.length - end))),
    )
    .filter((text) => text.length >= 4)
    .sort((a, b) => b.length - a.length);
}

/** The profile of a scanner that sent `reading` for `code`, with its keys at these times. */
export function learnProfile(
  reading: string,
  code: string,
  times: number[],
): ScannerProfile | undefined {
  const start = reading.toLowerCase().indexOf(code.toLowerCase());
  const [before, suffix] = [reading.slice(0, start), reading.slice(start + code.length)];
  // An AIM prefix varies with the symbology and is always stripped, so it is left out of the profile.
  const prefix = withoutAimPrefix(before) === '' ? '' : before.replace(/\][A-Za-z]\w$/, '');
  const longestGap = Math.max(0, ...times.slice(1).map((time, at) => time - (times[at] ?? time)));
  const slowGapMs = isAtUsbPace(times)
    ? null
    : Math.min(maxGapMs, Math.ceil(longestGap * 1.3 + 20));
  if (start === -1 || longestGap > maxGapMs) return undefined;
  return scannerProfileSchema.safeParse({ slowGapMs, prefix, suffix }).data;
}
