import { untranslated } from '#shared/messages/untranslated';
import { FoyerError, type ProblemCode } from '#shared/protocol/problem';

/** A failure that only the command line reports, and so has no translations. */
export function commandError(code: ProblemCode, sentence: string): FoyerError {
  return new FoyerError(code, untranslated(sentence));
}
