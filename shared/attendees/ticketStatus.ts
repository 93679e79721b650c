import { z } from 'zod';

export const ticketStatusSchema = z.enum(['valid', 'pending', 'cancelled']);
