import { z } from 'zod';
import { message, messageSchema, type Message } from '../messages/message';
import { english } from '../messages/translator';
import { untranslated } from '../messages/untranslated';
import { describeIssue, type InputIssue } from './fault';

/** Every way in which Foyer says no, with the HTTP status that carries it. */
const problemStatus = {
  invalid: 400,
  unauthorised: 401,
  revoked: 401,
  forbidden: 403,
  'wrong-code': 403,
  'not-found': 404,
  conflict: 409,
  'log-changed': 409,
  'too-large': 413,
  'unsupported-type': 415,
  'key-reused': 422,
  'unusable-file': 422,
  'too-many': 429,
  internal: 500,
  upstream: 502,
  unreachable: 503,
  storage: 503,
} as const;
export type ProblemCode = keyof typeof problemStatus;

/** An RFC 9457 problem document. */
export const problemSchema = z.object({
  type: z.string(),
  title: z.string(),
  status: z.int(),
  detail: z.string(),
  /** `detail`, for a screen to put into its own language. Older hubs do not send it. */
  detailMessage: messageSchema.optional(),
  code: z.enum(Object.keys(problemStatus) as [ProblemCode]),
  field: z.string().optional(),
});
export type Problem = z.infer<typeof problemSchema>;

/** A failure that is meant for the user, with the English as its `message`. Any other error is a bug. */
export class FoyerError extends Error {
  override readonly name = 'FoyerError';
  readonly field: string | undefined;

  constructor(
    readonly code: ProblemCode,
    readonly userMessage: Message,
    options: { field?: string; cause?: unknown } = {},
  ) {
    super(english.format(userMessage), options);
    this.field = options.field;
  }

  static fromProblem({ code, detail, detailMessage, field }: Problem): FoyerError {
    // Another version of Foyer may send a key that this one lacks, or word a known one differently.
    const isKnown = detailMessage && english.format(detailMessage, '') !== '';
    const error = new FoyerError(code, isKnown ? detailMessage : untranslated(detail), { field });
    error.message = detail;
    return error;
  }

  toProblem(): Problem {
    const { code, field, message: detail, userMessage: detailMessage } = this;
    const title = code.replace('-', ' ');
    return {
      type: `urn:foyer:${code}`,
      title,
      status: problemStatus[code],
      detail,
      detailMessage,
      code,
      field,
    };
  }
}

export function hasCode(error: unknown, ...codes: ProblemCode[]): error is FoyerError {
  return error instanceof FoyerError && codes.includes(error.code);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function userMessageOf(error: unknown): Message {
  return error instanceof FoyerError ? error.userMessage : untranslated(messageOf(error));
}

/** Names the first field at fault. */
export function inputError([issue = { path: [], message: '' }]: readonly InputIssue[]): FoyerError {
  return new FoyerError('invalid', describeIssue(issue), {
    field: issue.path.join('.') || undefined,
  });
}

export function parseInput<T>(schema: z.ZodType<T>, input: unknown): T {
  const result = schema.safeParse(input);
  if (!result.success) throw inputError(result.error.issues);
  return result.data;
}

/** Turns any failure into a message for this computer's user, quoting the system's own error text. */
export function explainError(error: unknown): FoyerError {
  if (error instanceof FoyerError) return error;
  const reason = messageOf(error).replace(/\.$/, '');
  return new FoyerError('internal', message('problem.unexpected', { reason }));
}

export function problemOf(error: unknown): Problem {
  return explainError(error).toProblem();
}
