import { message, messageSchema, type Message } from '../messages/message';
import type { KeyWith, ParamsWithout } from '../messages/partialParams';
import { parseJson } from './parseJson';

export interface InputIssue {
  path: PropertyKey[];
  message: string;
}

/**
 * Names a schema's message: `z.string().min(1, fault('problem.input.empty'))`. Zod carries only
 * strings, so the message travels through it as JSON.
 */
export function fault<K extends KeyWith<'subject'>>(
  key: K,
  ...[params]: ParamsWithout<K, 'subject'>
): string {
  return JSON.stringify({ key, params });
}

/** The sentence for an issue, with what is at fault as its subject. */
export function describeIssue(issue: InputIssue): Message {
  const field = issue.path.join('.');
  const subject = field
    ? message('problem.input.field', { field })
    : message('problem.input.whole');
  const named = messageSchema.safeParse(parseJson(issue.message)).data;
  return named
    ? { key: named.key, params: { ...named.params, subject } }
    : message('problem.input.invalid', { subject, reason: issue.message });
}
