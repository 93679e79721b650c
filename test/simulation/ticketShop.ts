import assert from 'node:assert/strict';
import type { HubHttp } from '#shared/protocol/hubHttp';
import { pick, type Random } from '#shared/random/seededRandom';
import { minute } from '#shared/time/clock';
import type { HubDatabase } from '#electron/hub/database/hubDatabase';
import { freshName, freshWord } from './actions/action';
import { claimsAbout, type Claim } from './journal';
import { recordsAtHub } from './records';

const headers = {
  name: 'Name',
  email: 'Email',
  company: 'Company',
  ticketType: 'Ticket type',
  status: 'Status',
  orderNumber: 'Order number',
};

interface ShopOptions {
  hasCodes: boolean;
  /** The group that its lists are imported as, unless it is the event's first. */
  group?: string;
}

/** Sells tickets and changes them, and has each newer list imported. */
export function createTicketShop(random: Random, { hasCodes, group }: ShopOptions) {
  const orderPrefix = `${group ?? 'O'}-`;
  const columns = Object.entries({ ...headers, ...(hasCodes && { ticketCode: 'Ticket code' }) });
  const tickets: Record<string, string | undefined>[] = [];

  const toCsv = () =>
    [
      columns.map(([, header]) => header),
      ...tickets.map((ticket) => columns.map(([field]) => ticket[field])),
    ].join('\n');

  return {
    trade(sales: number) {
      for (let sold = 0; sold < sales; sold++) {
        tickets.push({
          name: freshName(random),
          email: `${freshWord(random)}@example.org`,
          company: freshWord(random),
          ticketType: pick(['Standard', 'Speaker'], random),
          status: pick(['valid', 'valid', 'valid', 'pending'], random),
          orderNumber: orderPrefix + tickets.length,
          ticketCode: hasCodes ? `${group ?? 'T'}-${tickets.length}` : undefined,
        });
      }
      for (const ticket of tickets) {
        if (random() < 0.3) ticket.company = freshWord(random);
        if (random() < 0.05) ticket.status = ticket.status === 'pending' ? 'valid' : 'cancelled';
      }
    },

    /** Returns what the hub's report confirmed. The database only says which id each ticket has. */
    async importAt(http: HubHttp, database: HubDatabase): Promise<Claim[]> {
      const body = Buffer.from(toCsv());
      const answer = await http({
        method: 'POST',
        path: '/imports',
        query: { everyRow: true, choices: JSON.stringify({ group }) },
        body,
        timeoutMs: 5 * minute,
      });
      const lastLine = Buffer.from(answer).toString().trim().split('\n').at(-1)!;
      const { report } = JSON.parse(lastLine);
      assert.ok(report?.applied, `The import failed: ${lastLine}`);

      const { attendee: attendees } = await recordsAtHub(database);
      return attendees.flatMap(({ id, source, orderNumber }) => {
        if (source !== 'import' || !orderNumber?.startsWith(orderPrefix)) return [];
        const row = Number(orderNumber.slice(orderPrefix.length));
        const { orderNumber: ticket, ...details } = tickets[row]!;
        return report.rows[row].outcome === 'skipped'
          ? claimsAbout(id, { ticket, skipped: true })
          : claimsAbout(id, { ticket, registered: 'import', ...details });
      });
    },
  };
}
