import { message, type Message } from '../messages/message';

/** Puts a list's item in the quotation marks of the reader's language. */
export const quoted = (text: string): Message => message('problem.file.quoted', { text });
