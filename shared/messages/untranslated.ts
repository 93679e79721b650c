import { message, type Message } from './message';

/**
 * Wraps text that is not in the catalogue: text for the command line or the API only, and errors from the
 * operating system or from another version of Foyer.
 */
export function untranslated(text: string): Message {
  return message('problem.verbatim', { text });
}
