import { z } from 'zod';
import { message } from '#shared/messages/message';
import { formatSpokenWith } from '#shared/protocol/format';
import { FoyerError } from '#shared/protocol/problem';
import { deskRoles } from '#shared/protocol/roles';
import {
  pinSchema,
  trustedPins,
  urlsSchema,
  withoutPins,
  withoutStandby,
} from '#shared/protocol/roster';
import { changesQuerySchema } from '#shared/protocol/sync';
import { appointmentSchema } from '#shared/protocol/takeover';
import { instantOf, type Clock } from '#shared/time/clock';
import type { Db, HubDatabase } from '../../database/hubDatabase';
import { pinOf, signed, statements } from '#electron/network/signatures';
import type { ChangeFeed } from '../../feed/changeFeed';
import { idParams, organiserOnly, route, type Route } from '../../http/route';
import { ownCertificate } from '../../stations/certificate';
import type { Presence } from '../../stations/presence';
import { requireStation } from '../../stations/stationStore';
import { readLog, requireHosting, type LogRow } from '../../storage/recordReads';
import { copyPageSchema, toCopyPage } from './copyPage';
import { addStandby, changeRoster, requireStandby, rosterOf } from '../roster/rosterStore';
import { readTakeover } from '../roster/takeoverStore';

async function register(
  db: Db,
  { id, pin, urls }: { id: string; pin: string; urls: string[] },
  hubPin: string,
): Promise<void> {
  await changeRoster(db, (roster) => {
    const { name, pin: previous } = requireStandby(roster, id);
    const isTaken = pin !== previous && [hubPin, ...trustedPins(roster)].includes(pin);
    if (roster.dismissed.includes(pin) || isTaken)
      throw new FoyerError('forbidden', message('problem.standby.keyDismissed'));
    const standbys = roster.standbys.map((each) =>
      each.id === id ? { id, name, pin, urls } : each,
    );
    const host = { ...roster.host, pin: hubPin };
    const replaced = previous && previous !== pin ? [previous] : [];
    return withoutPins({ ...roster, host, standbys }, replaced);
  });
}

/** The routes by which an organiser appoints standbys, and a standby registers itself. */
export function standbyRoutes(database: HubDatabase): Route[] {
  return [
    route('PUT', '/stations/:id/standby', {
      summary: 'Trusts a desk to stand in for the hub, and to take over.',
      roles: organiserOnly,
      params: idParams,
      status: 204,
      handle: ({ params: { id } }) =>
        database.write(async (db) => {
          const station = await requireStation(db, id);
          if (station.revoked_at)
            throw new FoyerError('conflict', message('problem.standby.isRevoked'));
          await addStandby(db, station);
        }),
    }),
    route('DELETE', '/stations/:id/standby', {
      summary: 'Makes a standby a plain desk again.',
      roles: organiserOnly,
      params: idParams,
      status: 204,
      handle: ({ params: { id } }) =>
        database.write(async (db) => {
          await requireStation(db, id);
          await changeRoster(db, (roster) => withoutStandby(roster, id));
        }),
    }),
    route('POST', '/stations/:id/host', {
      summary: 'Asks a standby that is in touch to take over.',
      roles: organiserOnly,
      params: idParams,
      status: 204,
      handle: ({ params: { id } }) =>
        database.write((db) =>
          changeRoster(db, (roster) => {
            if (!roster.standbys.some((each) => each.id === id && each.pin && !each.formerHost))
              throw new FoyerError('conflict', message('problem.standby.notReady'));
            return { ...roster, nextHostId: id };
          }),
        ),
    }),
    route('PUT', '/standby', {
      summary: 'For a standby: tells its pin and its addresses.',
      roles: deskRoles,
      body: z.object({ pin: pinSchema, urls: urlsSchema }),
      response: appointmentSchema,
      async handle({ body, context }) {
        const { id } = context.caller;
        const log = await readLog(database.reader);
        requireStandby(rosterOf(log), id);
        const certificate = await ownCertificate(database);
        await database.write((db) => register(db, { id, ...body }, pinOf(certificate)));
        return { id, ...signed(statements.appointment(log.event_id, id, body.pin), certificate) };
      },
    }),
  ];
}

/** The feed for standbys. A superseded hub serves it only to the new host. */
export function copyRoute(
  reader: Db,
  { feed, presence, clock }: { feed: ChangeFeed; presence: Presence; clock: Clock },
): Route {
  async function requireAccess(log: LogRow, id: string): Promise<void> {
    if (log.state !== 'hosting' && (await readTakeover(reader))?.hostId === id) return;
    requireHosting(log);
    requireStandby(rosterOf(log), id);
  }

  return route('GET', '/standby/changes', {
    summary:
      'For a standby: the changes after a cursor, and all else that a hub needs. A long poll.',
    roles: deskRoles,
    query: changesQuerySchema,
    response: copyPageSchema,
    async handle({ query, context, signal }) {
      const { id } = context.caller;
      const log = await readLog(reader);
      await requireAccess(log, id);
      presence.note(id, {
        copied_seq: query.log === log.id ? query.after : 0,
        copied_at: context.now,
      });
      const page = await feed.next(query, 'organiser', signal());
      // The standby may have been dismissed while it waited.
      await requireAccess(page.log, id);
      return toCopyPage(reader, page, {
        hubTime: instantOf(clock()),
        format: formatSpokenWith(query.format),
      });
    },
  });
}
