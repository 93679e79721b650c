import { codesOf, replacedCodesOf, type Attendee } from './attendee';

/** The attendee that a code belongs to. A code that has been replaced still identifies them. */
export interface CodeHolder {
  attendee: Attendee;
  isReplaced: boolean;
}

/** Falls back to ignoring case, which Caps Lock and spreadsheets change, if only one attendee then matches. */
export function holderAmong(
  candidates: Attendee[],
  code: string,
  withoutCase = (text: string) => text.toLowerCase(),
): CodeHolder | undefined {
  const holdersBy = (isSame: (own: string) => boolean): CodeHolder[] =>
    [false, true].flatMap((isReplaced) =>
      candidates
        .filter((attendee) => (isReplaced ? replacedCodesOf : codesOf)(attendee).some(isSame))
        .map((attendee) => ({ attendee, isReplaced })),
    );
  const [exact] = holdersBy((own) => own === code);
  if (exact) return exact;
  const [only, rival] = holdersBy((own) => withoutCase(own) === withoutCase(code));
  return rival ? undefined : only;
}
