import { z } from 'zod';
import { message } from '#shared/messages/message';
import type { HubAddress } from '#shared/protocol/joining';
import { FoyerError } from '#shared/protocol/problem';
import { deskRoles, stationNameSchema } from '#shared/protocol/roles';
import { outranks, pinSchema, rankOf, urlsSchema } from '#shared/protocol/roster';
import {
  hostingStatusSchema,
  signatureSchema,
  takeoverSchema,
  type HostingStatus,
  type Takeover,
} from '#shared/protocol/takeover';
import { instantOf, type Clock } from '#shared/time/clock';
import type { HubDatabase } from '../../database/hubDatabase';
import { hostInUrl } from '#electron/network/networkAddresses';
import { isSigned, laterTakeover, signerOf, statements } from '#electron/network/signatures';
import { updateLog } from '../../database/updateLog';
import { openRoute, route, type Route } from '../../http/route';
import { ownCertificate } from '../../stations/certificate';
import { enrol } from '../../stations/stationStore';
import { writeState } from '../../storage/hubState';
import { readLog } from '../../storage/recordReads';
import { readRoster, rosterOf } from '../roster/rosterStore';
import { claimHosting, readTakeover, yieldTo } from '../roster/takeoverStore';

/** The route by which anyone can ask a hub or a standby what it is doing. */
export function statusRoute(
  read: () => Promise<HostingStatus>,
  suggest?: (address: HubAddress) => void,
): Route {
  return openRoute('GET', '/hosting', {
    summary: 'Whether this is the host, a standby or a former host, and the latest takeover.',
    // Another hub says where it listens, in case it has moved.
    query: z.object({
      pin: pinSchema.optional(),
      port: z.coerce.number().int().min(1).max(65_535).optional(),
    }),
    response: hostingStatusSchema,
    handle({ query: { pin, port }, address }) {
      if (pin && port) suggest?.({ url: `https://${hostInUrl(address)}:${port}`, pin });
      return read();
    },
  });
}

/**
 * Answers a takeover by a dismissed standby, which stations that missed the dismissal now follow. This hub
 * claims the next epoch, which brings them back. It goes up only one step, so that a forged claim cannot
 * use up the numbers.
 */
async function outbid(database: HubDatabase, takeover: Takeover): Promise<void> {
  const certificate = await ownCertificate(database);
  await database.write(async (db) => {
    const log = await readLog(db);
    const roster = rosterOf(log);
    if (
      log.state === 'hosting' &&
      outranks(takeover, rankOf(roster)) &&
      takeover.epoch <= roster.epoch + 1
    )
      await claimHosting(db, { ...roster, epoch: takeover.epoch + 1 }, certificate);
  });
}

/** The routes by which a new host stops this hub, and says when it has collected everything. */
export function takeoverRoutes(
  database: HubDatabase,
  { clock, onChange }: { clock: Clock; onChange(): Promise<void> },
): Route[] {
  const notBelieved = (): FoyerError =>
    new FoyerError('forbidden', message('problem.takeover.notBelieved'));

  return [
    openRoute('POST', '/takeovers', {
      summary:
        'For a new host: shows its signed takeover, and gets a token to fetch what this hub knows.',
      body: z.object({ takeover: takeoverSchema, proof: signatureSchema, name: stationNameSchema }),
      status: 201,
      response: z.object({ token: z.string() }),
      async handle({ body: { takeover, proof, name } }) {
        const log = await readLog(database.reader);
        const [eventId, roster] = [log.event_id, rosterOf(log)];
        const sender = signerOf(statements.collection(eventId, roster.host.pin ?? ''), proof);
        if (sender !== takeover.pin || !isSigned(takeover, eventId)) throw notBelieved();
        if (roster.dismissed.includes(takeover.pin)) await outbid(database, takeover);

        const { token } = await database.write(async (db) => {
          if (!laterTakeover([takeover], eventId, await readRoster(db))) throw notBelieved();
          await yieldTo(db, takeover);
          if ((await readTakeover(db))?.pin !== takeover.pin) throw notBelieved();
          return enrol(db, { id: takeover.hostId, name, role: 'organiser' }, instantOf(clock()));
        });
        await onChange();
        return { token };
      },
    }),
    route('POST', '/takeovers/complete', {
      summary: "For a new host: says that it has everything, and gives this hub's desk a token.",
      roles: deskRoles,
      body: z.object({ head: z.int(), token: z.string().max(200), urls: urlsSchema }),
      status: 204,
      async handle({ body: { head, token, urls }, context, address }) {
        await database.write(async (db) => {
          const [log, takeover] = [await readLog(db), await readTakeover(db)];
          if (log.state === 'hosting' || takeover?.hostId !== context.caller.id)
            throw notBelieved();
          if (head !== log.seq)
            throw new FoyerError('conflict', message('problem.takeover.moreToFetch'));
          const url = urls.find((each) => new URL(each).hostname === address) ?? urls[0] ?? '';
          await writeState(db, 'successor', { url, pin: takeover.pin, token });
          await updateLog(db, { state: 'handed-over' });
        });
        await onChange();
      },
    }),
  ];
}
