import { FoyerError } from './problem';

/** Where trouble is written down. It takes no free text, so that no attendee's data can get in. */
export type Log = (event: string, error?: unknown) => void;

/**
 * An error's kind and where it was thrown. Its message is left out, because messages quote names,
 * addresses and the rows of files.
 */
export function describeForLog(error: unknown): string {
  if (!(error instanceof Error)) return error === undefined ? '' : typeof error;
  const code: unknown = Reflect.get(error, 'code');
  const kind = typeof code === 'string' ? `${error.name} ${code}` : error.name;
  if (error instanceof FoyerError) return `${kind} ${describeForLog(error.cause)}`.trim();
  const stack = error.stack ?? '';
  const afterMessage = stack.slice(stack.indexOf(error.message) + error.message.length);
  return [kind, ...afterMessage.split('\n').filter((line) => /^\s+at /.test(line))].join('\n');
}
