import { z } from 'zod';
import type { MessageParams } from './messageParams';

export type MessageKey = keyof MessageParams;

/** What a placeholder such as `{name}` takes. The items of a list are joined with commas. */
export type ParamValue = string | number | Message | readonly (string | number | Message)[];

/** A message before translation, as it is stored and sent between processes. */
export interface Message {
  /** Not a `MessageKey`, because a newer hub may send one that this version lacks. */
  key: string;
  params?: Record<string, ParamValue>;
}

/** A message within a message. It is a check and not a reference, since Zod compiles no schema with a cycle. */
export const innerMessageSchema: z.ZodType<Message, Message> = z.custom<Message>(
  (inner) => messageSchema.safeParse(inner).success,
);

const itemSchema = z.union([z.string(), z.number(), innerMessageSchema]);

export const messageSchema: z.ZodType<Message, Message> = z.object({
  key: z.string(),
  params: z.record(z.string(), z.union([itemSchema, z.array(itemSchema)])).optional(),
});

/** A key's parameters, as the rest of an argument list: empty for a key that has none. */
export type ParamsOf<K extends MessageKey> = MessageParams[K] extends undefined
  ? []
  : [params: MessageParams[K]];

export function message<K extends MessageKey>(key: K, ...[params]: ParamsOf<K>): Message {
  return params ? { key, params } : { key };
}
