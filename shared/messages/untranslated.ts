import { message, type Message } from './message';

/**
 * Text that has no entry in the catalogue: what only the command line or an API client can see, and
 * the words of a system or of another version of Foyer.
 */
export function untranslated(text: string): Message {
  return message('problem.verbatim', { text });
}
