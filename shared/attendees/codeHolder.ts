import { codesOf, replacedCodesOf, type Attendee } from './attendee';

/** Whose a code is. One that the shop has replaced still tells who stands at the door. */
export interface CodeHolder {
  attendee: Attendee;
  isReplaced: boolean;
}

/** Caps Lock and spreadsheets change a code's case. Where two differ only by that, neither is meant. */
export function holderAmong(candidates: Attendee[], code: string): CodeHolder | undefined {
  const holdersBy = (isSame: (own: string) => boolean): CodeHolder[] =>
    [false, true].flatMap((isReplaced) =>
      candidates
        .filter((attendee) => (isReplaced ? replacedCodesOf : codesOf)(attendee).some(isSame))
        .map((attendee) => ({ attendee, isReplaced })),
    );
  const [exact] = holdersBy((own) => own === code);
  if (exact) return exact;
  const [only, rival] = holdersBy((own) => own.toLowerCase() === code.toLowerCase());
  return rival ? undefined : only;
}
