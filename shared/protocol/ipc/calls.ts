import type { z } from 'zod';
import type { CallDefinition } from './defineCall';
import { deskCalls } from './deskCalls';
import { documentCalls } from './documentCalls';
import { doorCalls } from './doorCalls';
import { activityCalls } from './activityCalls';
import { mailCalls } from './mailCalls';
import { organiserCalls } from './organiserCalls';
import { phoneCalls } from './phoneCalls';
import { sessionCalls } from './sessionCalls';
import { sourceCalls } from './sourceCalls';

/** Everything that a screen can ask of the main process. Both ends get their types from here. */
export const calls = {
  ...sessionCalls,
  ...deskCalls,
  ...doorCalls,
  ...mailCalls,
  ...documentCalls,
  ...activityCalls,
  ...organiserCalls,
  ...phoneCalls,
  ...sourceCalls,
};

type Calls = typeof calls;
export type CallName = keyof Calls;
export type CallInput<N extends CallName> = z.input<Calls[N]['input']>;
export type CallOutput<N extends CallName> =
  Calls[N] extends CallDefinition<z.ZodType, infer Output> ? Output : never;

type Answer<N extends CallName> =
  CallOutput<N> extends undefined ? unknown : CallOutput<N> | Promise<CallOutput<N>>;

/** The main process's side of a group of calls. */
export type Handlers<Group = Calls> = {
  [N in keyof Group & CallName]: (input: z.output<Calls[N]['input']>) => Answer<N>;
};
