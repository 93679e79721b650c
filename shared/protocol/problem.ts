import { z } from 'zod';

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
  code: z.enum(Object.keys(problemStatus) as [ProblemCode]),
  field: z.string().optional(),
});
export type Problem = z.infer<typeof problemSchema>;

/** A failure whose message is a sentence meant for the user. Any other error is a bug. */
export class FoyerError extends Error {
  override readonly name = 'FoyerError';
  readonly field: string | undefined;

  constructor(
    readonly code: ProblemCode,
    message: string,
    options: { field?: string; cause?: unknown } = {},
  ) {
    super(message, options);
    this.field = options.field;
  }

  static fromProblem({ code, detail, field }: Problem): FoyerError {
    return new FoyerError(code, detail, { field });
  }

  toProblem(): Problem {
    const { code, field, message: detail } = this;
    const title = code.replace('-', ' ');
    return { type: `urn:foyer:${code}`, title, status: problemStatus[code], detail, code, field };
  }
}

export function hasCode(error: unknown, ...codes: ProblemCode[]): error is FoyerError {
  return error instanceof FoyerError && codes.includes(error.code);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Names the first field at fault. */
export function inputError(
  issues: readonly { path: PropertyKey[]; message: string }[],
): FoyerError {
  const { path = [], message = '' } = issues[0] ?? {};
  const field = path.join('.') || undefined;
  // Foyer's own messages carry on from the field's name. Those of zod begin with a capital.
  const fault = /^[a-z]/.test(message) ? message : `is not valid (${message})`;
  return new FoyerError('invalid', `${field ? `"${field}"` : 'The input'} ${fault}.`, { field });
}

export function parseInput<T>(schema: z.ZodType<T>, input: unknown): T {
  const result = schema.safeParse(input);
  if (!result.success) throw inputError(result.error.issues);
  return result.data;
}

/** Any failure as a problem, for the user of this computer. A system's own words name the cause. */
export function problemOf(error: unknown): Problem {
  const message = `That did not work: ${messageOf(error).replace(/\.$/, '')}.`;
  return (error instanceof FoyerError ? error : new FoyerError('internal', message)).toProblem();
}
