import { z } from 'zod';
import { isPhoneLink, type OpenLink } from '../../phones/phoneLink';
import { instantSchema } from '../fields';
import { call, nothing } from './defineCall';

const staff = ['staff'] as const;

const invitationSchema = z.object({
  /** One for each of the host's networks, the likeliest first. */
  links: z.array(z.string().refine(isPhoneLink)),
  listId: z.string().nullable(),
  expiresAt: instantSchema,
  /** Whether the hub's certificate is its own, of which a browser warns. */
  warns: z.boolean(),
});
export type PhoneInvitation = z.infer<typeof invitationSchema>;

export const phoneCalls = {
  'phones.invite': call(staff, invitationSchema.pick({ listId: true })).answers<PhoneInvitation>(),
  'phones.links': call(staff, nothing).answers<OpenLink[]>(),
  'phones.withdraw': call(staff, z.object({ id: z.string() })),
  'phones.saveSheet': call(
    staff,
    z.object({ invitation: invitationSchema, sheet: z.enum(['A4', 'Letter']) }),
  ).answers<string | null>(),
  /** Opens the phones' page in a window of a phone's size. */
  'phones.openInDemo': call(['registrar', 'staff'], nothing),
};
