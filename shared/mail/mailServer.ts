import { z } from 'zod';
import { fault } from '../protocol/fault';
import { idSchema, textSchema } from '../protocol/fields';

export const addressSchema = z.email(fault('problem.input.notEmail'));

export const smtpSchema = z.object({
  from: addressSchema,
  host: z
    .string({ error: fault('problem.input.required') })
    .regex(/^[\w.:-]+$/, fault('problem.input.notServer')),
  port: z.coerce
    .number<number | string>(fault('problem.input.notNumber'))
    .int()
    .min(1)
    .max(65_535)
    .default(587),
  user: z.string().optional(),
  password: z.string().optional(),
});
export type Smtp = z.infer<typeof smtpSchema>;

export const maxMailsPerMinute = 6_000;

/** The organiser's own SMTP server. Only the hub knows its password. */
export const mailServerSchema = smtpSchema.extend({
  /** The name beside the sender's address. Empty is the event's. */
  fromName: textSchema(100).default(''),
  perMinute: z.int().min(1).max(maxMailsPerMinute).default(30),
});
export type MailServer = z.infer<typeof mailServerSchema>;

export const mailSetupSchema = z.object({
  /** A password that is set shows as an empty text. */
  server: mailServerSchema.nullable(),
  logId: idSchema,
});
export type MailSetup = z.infer<typeof mailSetupSchema>;
