import { z } from 'zod';
import { higher } from '../merge/choose';
import { idSchema, instantSchema } from './fields';

/**
 * The record that a station's token no longer works. Every station keeps these, so that a restore cannot
 * undo one.
 */
export const revocationSchema = z.object({ id: idSchema, revokedAt: instantSchema });
export type Revocation = z.infer<typeof revocationSchema>;

export const mergeRevocations = (a: Revocation, b: Revocation): Revocation => higher(a, b);
