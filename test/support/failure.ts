import { FoyerError, type ProblemCode } from '#shared/protocol/problem';

/** An error as it arrives from another process, with whatever words a test gives it. */
export function failure(code: ProblemCode, detail: string): FoyerError {
  return FoyerError.fromProblem({
    type: `urn:foyer:${code}`,
    title: code,
    status: 0,
    detail,
    code,
  });
}
