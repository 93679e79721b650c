import { z } from 'zod';
import { mailDraftSchema, type MailPlan } from '../../mail/mailing';
import { addressSchema, mailServerSchema, type MailServer } from '../../mail/mailServer';
import { idSchema } from '../fields';
import { call, nothing, staff } from './defineCall';

const plan = z.object({ planId: idSchema });

export const mailCalls = {
  'mail.server': call(staff, nothing).answers<MailServer | null>(),
  'mail.saveServer': call(staff, mailServerSchema),
  'mail.forgetServer': call(staff, nothing),
  'mail.plan': call(staff, mailDraftSchema).answers<MailPlan>(),
  'mail.test': call(staff, plan.extend({ to: addressSchema })),
  'mail.send': call(staff, plan),
  'mail.setStopped': call(staff, z.boolean()),
  'mail.retryUnsent': call(staff, nothing),
  'mail.discard': call(staff, nothing),
};
