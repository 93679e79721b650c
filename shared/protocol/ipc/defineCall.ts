import { z } from 'zod';
import type { Mode } from '../roles';

/**
 * Who may make a call: the welcome screen, the screen of a mode, or staff. Staff are a registrar at
 * a desk that is not locked, and anyone who has opened the settings.
 */
export type Caller = 'welcome' | 'staff' | Mode;

export interface CallDefinition<Input extends z.ZodType = z.ZodType, Output = unknown> {
  callers: readonly Caller[];
  input: Input;
  hasAnswer: boolean;
  /** Never set. It carries the type of the answer. */
  output?: Output;
}

export const staff = ['staff'] as const;

export const nothing = z.undefined();

/** As in `call(['staff'], schema).answers<string>()`. Without `answers`, a call answers nothing. */
export function call<Input extends z.ZodType>(
  callers: readonly Caller[],
  input: Input,
): CallDefinition<Input, undefined> & { answers<Output>(): CallDefinition<Input, Output> } {
  return { callers, input, hasAnswer: false, answers: () => ({ callers, input, hasAnswer: true }) };
}
