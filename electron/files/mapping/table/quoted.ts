import { message, type Message } from '#shared/messages/message';

/** For the items of a list, since each language has its own quotation marks. */
export function quoted(text: string): Message {
  return message('problem.file.quoted', { text });
}
