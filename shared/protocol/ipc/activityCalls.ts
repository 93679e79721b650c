import { z } from 'zod';
import { arrivalsQuerySchema, type ArrivalsByValue } from '../../counts/arrivalsByValue';
import type { Breakdown } from '../../counts/attendance';
import { boardKinds, gameRecordSchema, type BoardChoice } from '../../game/gameRecord';
import type { Score, Standing } from '../../game/score';
import { rideRequestSchema } from '../../rides/ride';
import {
  companySchema,
  type PickupReceipt,
  type TransportSetup,
} from '../../rides/transportCompany';
import { readingsSchema } from '../../scanning/scan';
import type { OwnRides, Passenger, RidePage } from '../../screens/rides';
import { idSchema } from '../fields';
import { call, nothing, staff } from './defineCall';

const kiosk = ['self-service'] as const;
/** The screen makes the id when its form opens, so a double tap books once. */
const booking = rideRequestSchema.extend({ id: idSchema });
const game = ['registrar', 'game'] as const;

/** What goes on beside the doors: the dashboard, the game, rides and restaurants. */
export const activityCalls = {
  'dashboard.breakdown': call(['registrar', 'dashboard'], z.string().max(64)).answers<Breakdown>(),
  'dashboard.byValue': call(['registrar'], arrivalsQuerySchema).answers<ArrivalsByValue>(),
  'dashboard.byPublicValue': call(['dashboard'], arrivalsQuerySchema).answers<ArrivalsByValue>(),
  'game.board': call(game, z.enum(boardKinds)).answers<BoardChoice>(),
  /** `unknown`: there is no such badge. `later`: only the hub can tell, and it cannot be reached. */
  'game.identify': call(game, readingsSchema).answers<{ name: string } | 'unknown' | 'later'>(),
  'game.submit': call(game, gameRecordSchema).answers<Standing>(),
  'game.best': call(game, z.enum(boardKinds)).answers<Score | null>(),
  'game.removeScore': call(staff, idSchema),

  'rides.identify': call(['registrar'], readingsSchema).answers<Passenger | null>(),
  /** Answers the ride's id. */
  'rides.book': call(['registrar'], booking).answers<string>(),
  'rides.list': call(
    ['registrar'],
    z.object({ query: z.string().max(200), limit: z.int().min(1) }),
  ).answers<RidePage>(),
  'rides.keep': call(['registrar'], idSchema),
  'rides.review': call(['registrar'], idSchema),
  'rides.confirm': call(['registrar'], z.object({ id: idSchema, confirmation: z.string() })),
  'rides.cancel': call(['registrar'], idSchema),
  'rides.export': call(staff, nothing).answers<string | null>(),

  /** Answers the name of the ticket's holder. */
  'kioskRides.scan': call(kiosk, readingsSchema).answers<string | null>(),
  'kioskRides.own': call(kiosk, z.object({ asksHub: z.boolean() })).answers<OwnRides>(),
  'kioskRides.book': call(kiosk, booking.omit({ attendeeId: true })).answers<string>(),
  'kioskRides.cancel': call(kiosk, idSchema),
  'kioskRides.keep': call(kiosk, idSchema),
  'kioskRides.leave': call(kiosk, nothing),

  'transport.setup': call(staff, nothing).answers<TransportSetup>(),
  'transport.save': call(staff, companySchema),
  'transport.remove': call(staff, idSchema),
  'transport.test': call(staff, idSchema).answers<PickupReceipt>(),

  'restaurants.refresh': call(staff, nothing),
};
