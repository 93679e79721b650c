import { z } from 'zod';
import { arrivalsQuerySchema, type ArrivalsByValue } from '../../counts/arrivalsByValue';
import type { Breakdown } from '../../counts/attendance';
import { boardKinds, gameRecordSchema, type BoardChoice } from '../../game/gameRecord';
import { rideRequestSchema, type Ride } from '../../rides/ride';
import {
  companySchema,
  type PickupReceipt,
  type TransportSetup,
} from '../../rides/transportCompany';
import { readingsSchema } from '../../scanning/scan';
import { idSchema } from '../fields';
import { call, nothing, staff } from './defineCall';

const game = ['registrar', 'game'] as const;

/** What goes on beside the doors: the dashboard, the game, rides and restaurants. */
export const activityCalls = {
  'dashboard.breakdown': call(['registrar', 'dashboard'], z.string().max(64)).answers<Breakdown>(),
  'dashboard.byValue': call(['registrar'], arrivalsQuerySchema).answers<ArrivalsByValue>(),
  'dashboard.byPublicValue': call(['dashboard'], arrivalsQuerySchema).answers<ArrivalsByValue>(),
  'game.board': call(game, z.enum(boardKinds)).answers<BoardChoice>(),
  /** `unknown`: there is no such badge. `later`: only the hub can tell, and it cannot be reached. */
  'game.identify': call(game, readingsSchema).answers<{ name: string } | 'unknown' | 'later'>(),
  'game.submit': call(game, gameRecordSchema).answers<{ id: string; rank: number; of: number }>(),
  'game.removeScore': call(staff, idSchema),

  /** The screen makes the id when its form opens, so a double tap books once. Answers the ride's id. */
  'rides.book': call(
    ['registrar', 'self-service'],
    rideRequestSchema.extend({ id: idSchema }),
  ).answers<string>(),
  /** By departure time. */
  'rides.list': call(['registrar'], nothing).answers<Ride[]>(),
  'rides.confirm': call(['registrar'], z.object({ id: idSchema, confirmation: z.string() })),
  'rides.cancel': call(['registrar'], idSchema),
  'rides.export': call(staff, nothing).answers<string | null>(),

  'transport.setup': call(staff, nothing).answers<TransportSetup>(),
  'transport.save': call(staff, companySchema),
  'transport.remove': call(staff, idSchema),
  'transport.test': call(staff, idSchema).answers<PickupReceipt>(),

  'restaurants.refresh': call(staff, nothing),
};
