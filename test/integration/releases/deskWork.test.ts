import { expect, test } from 'vitest';
import { backUp, idOf, loseHost, reconnect } from '../../support/hostLoss';
import { addStationOf, loadRelease, today } from '../../support/released';
import { startTestHub } from '../../support/testHub';

const versions = { 1: await loadRelease(1), 2: await loadRelease(2) };
const list = 'Name,Ticket code,Status\nDi Vrana,DI-1,unpaid\n';
const payment = { amount: 120, currency: 'EUR', means: 'cash' };

test.each([1, 2])(
  'a format-%i desk honours a payment and new codes, and its older copy undoes neither',
  async (format) => {
    const hub = await startTestHub();
    await hub.importFile(list);
    await hub.api('PUT', '/settings/payments', { atDesk: true, currency: 'EUR', prices: [] });
    const [old, desk] = [await addStationOf(versions[format], hub), await hub.addStation()];
    const backup = await backUp(hub);
    const id = idOf(desk, 'DI-1');
    desk.desk.pay(id, payment);
    desk.desk.giveWristband(id, ['WB-1']);
    desk.desk.replaceBadge(id);
    await hub.settle(desk, old);
    const badge = desk.directory.get(id).ticketCode;
    expect(['DI-1', 'WB-1', badge].map((code) => old.directory.withCode(code)?.id)).toEqual([
      undefined,
      id,
      id,
    ]);
    expect(old.admit(id).verdict.kind).toBe('welcome');
    await hub.settle(old);

    old.goOffline();
    desk.desk.giveWristband(id, ['WB-2']);
    await hub.settle(desk);
    const next = await loseHost(hub, backup, 'SQLite');
    await reconnect(next, desk, old);
    const [attendee] = await next.attendees();
    expect(attendee).toMatchObject({
      status: 'valid',
      ticketCode: badge,
      otherCodes: [badge, 'WB-2'].sort(),
    });
    expect(desk.desk.takings()).toMatchObject([payment]);
  },
);

test.each([1, 2])(
  'with a format-%i hub, a desk prints without a note, and says why it takes no payment',
  async (format) => {
    const old = await versions[format].startTestHub();
    await old.importFile(list);
    const desk = await addStationOf(today, old);
    await old.settle(desk);
    const id = idOf(desk, 'DI-1');
    expect(() => desk.desk.pay(id, payment)).toThrow('“Paid at the desk” needs a newer Foyer');
    expect(() => desk.desk.giveWristband(id, ['WB-1'])).toThrow('newer Foyer');
    expect(() => desk.desk.replaceBadge(id)).toThrow('newer Foyer');
    desk.badges.print(desk.directory.get(id));
    expect([desk.printed.length, desk.store.outbox.waitingCount(), desk.logged]).toEqual([
      1,
      0,
      [],
    ]);
  },
);
