import { z } from 'zod';
import { FoyerError } from '#shared/protocol/problem';
import { doorRoles } from '#shared/protocol/roles';
import { rideSchema } from '#shared/rides/ride';
import {
  companySchema,
  pickupReceiptSchema,
  transportSetupSchema,
} from '#shared/rides/transportCompany';
import { day, hour, instantOf } from '#shared/time/clock';
import { Download, idParams, organiserOnly, route, type Route } from '../http/route';
import type { WritingParts } from '../storage/hubParts';
import { readAll, readSection } from '../storage/recordReads';
import { openUnitOfWork } from '../storage/unitOfWork';
import { readCompanies, removeCompany, saveCompany, withoutSecrets } from './companyStore';
import { describeKind } from './describeKind';
import { ridesOfAttendee } from './ridesOfAttendee';
import { PickupFailure } from './strategy';
import {
  lacksSecret,
  strategyKinds,
  type TransportCompanyFactory,
} from './transportCompanyFactory';

export function transportRoutes(
  { database: { reader }, write, clock }: WritingParts,
  factory: TransportCompanyFactory,
): Route[] {
  return [
    route('GET', '/transport', {
      summary: 'The transport companies, without their secrets, and the kinds of company.',
      roles: organiserOnly,
      response: transportSetupSchema,
      async handle() {
        const companies = await readCompanies(reader);
        return {
          kinds: [...strategyKinds].map(([name, kind]) => describeKind(name, kind)),
          companies: companies.map(withoutSecrets),
          lackingSecrets: companies.filter(lacksSecret).map(({ id }) => id),
        };
      },
    }),
    route('PUT', '/transport/:id', {
      summary: 'Adds or changes a transport company.',
      roles: organiserOnly,
      params: idParams,
      body: companySchema.omit({ id: true }),
      status: 204,
      handle: ({ params: { id }, body, context }) =>
        write((unitOfWork) => saveCompany(unitOfWork, { ...body, id }, context.now)),
    }),
    route('DELETE', '/transport/:id', {
      summary: 'Removes a transport company. Its rides stay.',
      roles: organiserOnly,
      params: idParams,
      status: 204,
      handle: ({ params: { id }, context }) =>
        write((unitOfWork) => removeCompany(unitOfWork, id, context.now)),
    }),
    route('POST', '/transport/:id/test', {
      summary:
        'Sends the company a booking that is marked as a test. It is not recorded as a ride.',
      roles: organiserOnly,
      params: idParams,
      response: pickupReceiptSchema,
      async handle({ params: { id } }) {
        const departureTime = instantOf(Math.floor(clock() / hour) * hour + day);
        try {
          const company = await factory.create(id);
          return await company.schedulePickup({
            passengerName: 'TEST, please ignore',
            departureTime,
          });
        } catch (cause) {
          throw cause instanceof PickupFailure
            ? new FoyerError('upstream', cause.userMessage, { cause })
            : cause;
        }
      },
    }),
    route('GET', '/attendees/:id/rides', {
      summary: "The rides to come that were booked with an attendee's ticket.",
      roles: doorRoles,
      params: idParams,
      response: z.object({ rides: z.array(rideSchema) }),
      async handle({ params: { id }, context }) {
        const rides = await ridesOfAttendee(await openUnitOfWork(reader), id);
        return { rides: rides.filter(({ departureTime }) => departureTime > context.now) };
      },
    }),

    route('GET', '/rides/export', {
      summary: 'Every ride, as CSV.',
      roles: organiserOnly,
      async handle() {
        const { writeRides } = await import('#electron/files/writing/writeRides');
        const { timeZone } = await readSection(reader, 'event');
        const rides = await readAll(reader, 'ride');
        return new Download('text/csv; charset=utf-8', writeRides(rides, timeZone));
      },
    }),
  ];
}
