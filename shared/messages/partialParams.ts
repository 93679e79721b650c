import type { MessageKey } from './message';
import type { MessageParams } from './messageParams';

/** The keys whose message has the placeholder `Name`. */
export type KeyWith<Name extends string> = {
  [K in MessageKey]: MessageParams[K] extends Record<Name, unknown> ? K : never;
}[MessageKey];

/** As `ParamsOf`, for a caller that leaves the placeholder `Name` to be filled in later. */
export type ParamsWithout<
  K extends MessageKey,
  Name extends string,
> = keyof MessageParams[K] extends Name ? [] : [params: Omit<MessageParams[K], Name>];
