import { describe, expect, test } from 'vitest';
import { codesOf } from '#shared/attendees/attendee';
import { mergeAttendees } from '#shared/attendees/mergeAttendees';
import { idOf } from '../../support/hostLoss';
import { shopApis } from '../../support/shops/shopApis';
import { hubAndShop } from '../../support/sources';
import { startTestHub } from '../../support/testHub';

// The others show that a newer list is of the same group.
const others = ['Bo Marsh,bo@example.org,T8', 'Di Vrana,di@example.org,T9'];
const withCodes = (...rows: string[]) =>
  [
    'Name,E-mail,External ID,Ticket code',
    ...others.map((row, at) => `${row},OTHER-${at}`),
    ...rows,
  ].join('\n');
const withoutCodes = (...rows: string[]) =>
  ['Name,E-mail,External ID', ...others, ...rows].join('\n');
const [ada, cy] = ['Ada Quill,ada@example.org,T1', 'Cy Ferro,cy@example.org,T1'];

async function deskWith(list: string) {
  const hub = await startTestHub();
  await hub.importFile(list);
  const [desk, door] = [await hub.addStation('registrar'), await hub.addStation('registrar')];
  return {
    ...{ hub, desk, door },
    async walkIn(name: string, email: string | null = null) {
      const { id } = await desk.attendees.post({ name, email, someoneElse: true });
      await hub.settle();
      return { id, code: desk.directory.get(id).ticketCode };
    },
    async importAgain(newer: string) {
      await hub.settle();
      await hub.importFile(newer);
    },
    /** Whose ticket each code is at the door, or else why it is refused. */
    async scanned(...codes: string[]) {
      await hub.settle();
      return codes.map((code) => {
        const [{ verdict, attendee }] = door.doorService.scan([code], { isLookUp: true }).results;
        return verdict.kind === 'welcome' ? attendee.name : (verdict.reason ?? verdict.kind);
      });
    },
  };
}

async function walkInMergedIntoTicket() {
  const scene = await deskWith(withCodes(`${ada},ADA-1`));
  const ticket = idOf(scene.desk, 'Ada Quill');
  const badge = await scene.walkIn('A. Quill');
  scene.desk.attention.merge(badge.id, ticket);
  expect(await scene.scanned(badge.code)).toEqual(['Ada Quill']);
  return { ...scene, ticket, badge };
}

describe('once a ticket has gone to someone else', () => {
  test.each(['ADA-1', 'CY-3'])(
    'as %s, the badge of a walk-in who was merged into it is refused',
    async (code) => {
      const { importAgain, scanned, badge } = await walkInMergedIntoTicket();
      await importAgain(withCodes(`${cy},${code}`));
      expect(await scanned(code, badge.code, badge.id)).toEqual([
        'Cy Ferro',
        'replaced',
        'replaced',
      ]);
    },
  );

  test.each(Object.keys(shopApis))('that badge is refused after a transfer at %s', async (kind) => {
    const { hub, shop, connect, pass, people } = await hubAndShop(kind);
    await connect();
    const ticket = (await people())['Ada Quill'];
    const desk = await hub.addStation('registrar');
    const { id, ticketCode } = await desk.attendees.post({ name: 'A. Quill', someoneElse: true });
    desk.attention.merge(id, ticket.id);
    await hub.settle();
    shop.change(shop.named('Ada Quill'), { name: 'Gus Taker', email: 'gus@example.org' });
    await pass();
    await hub.settle();
    const [{ verdict }] = desk.doorService.scan([ticketCode]).results;
    expect(verdict.reason).toBe('replaced');
    expect(codesOf((await people())['Gus Taker'])).toEqual(codesOf(ticket));
  });

  test('that badge stays refused when an older copy of the ticket comes back', async () => {
    const { desk, importAgain, scanned, ticket, badge } = await walkInMergedIntoTicket();
    const older = desk.directory.get(ticket);
    await importAgain(withCodes(`${cy},ADA-1`));
    await scanned();
    expect(older.otherCodes).toEqual([badge.code]);
    expect(mergeAttendees(older, desk.directory.get(ticket)).otherCodes).toEqual([]);
  });

  test('that badge is refused too if the merge was made offline, and arrives afterwards', async () => {
    const { hub, desk, walkIn, scanned } = await deskWith(withCodes(`${ada},ADA-1`));
    const ticket = idOf(desk, 'Ada Quill');
    const badge = await walkIn('A. Quill');
    desk.goOffline();
    desk.attention.merge(badge.id, ticket);
    const mergedAt = Date.parse(desk.now());
    await expect.poll(() => Date.now()).toBeGreaterThan(mergedAt + 1);
    await hub.importFile(withCodes(`${cy},ADA-1`));
    desk.goOnline();
    expect(await scanned('ADA-1', badge.code)).toEqual(['Cy Ferro', 'replaced']);
  });

  test('that badge admits again when the import is undone', async () => {
    const { hub, desk, importAgain, scanned, ticket, badge } = await walkInMergedIntoTicket();
    await importAgain(withCodes(`${cy},ADA-1`));
    await hub.api('DELETE', '/imports/last');
    await hub.settle();
    await desk.attendees.update(ticket, { company: 'Quill and Co' });
    expect(await scanned('ADA-1', badge.code)).toEqual(['Ada Quill', 'Ada Quill']);
  });

  test('the badge of a walk-in into whom the ticket was merged is refused', async () => {
    const { desk, walkIn, importAgain, scanned } = await deskWith(withCodes(`${ada},ADA-1`));
    const ticket = idOf(desk, 'Ada Quill');
    const badge = await walkIn('A. Quill');
    desk.attention.merge(ticket, badge.id);
    await importAgain(withCodes(`${cy},ADA-1`));
    expect(await scanned('ADA-1', badge.code)).toEqual(['Cy Ferro', 'replaced']);
    expect(desk.directory.get(badge.id).ticketCode).toBe('ADA-1');
  });

  test.each([
    ['with codes', (holder: string) => withCodes(`${holder},ADA-1`)],
    ['without codes', withoutCodes],
  ])('the badge of a walk-in whom a list %s had matched is refused', async (_, listOf) => {
    const { desk, walkIn, importAgain, scanned } = await deskWith(withoutCodes());
    const badge = await walkIn('Ada Quill', 'ada@example.org');
    await importAgain(listOf(ada));
    expect(await scanned(badge.code)).toEqual(['Ada Quill']);
    await importAgain(listOf(cy));
    expect(await scanned(badge.code)).toEqual(['replaced']);
    const { id, ticketCode } = desk.directory.get(badge.id);
    expect(await scanned(ticketCode ?? id)).toEqual(['Cy Ferro']);
  });

  test('a replacement badge is refused, though the list has no codes', async () => {
    const { desk, importAgain, scanned } = await deskWith(withoutCodes(ada));
    const ticket = idOf(desk, 'Ada Quill');
    desk.desk.replaceBadge(ticket);
    const code = desk.directory.get(ticket).ticketCode;
    await importAgain(withoutCodes(cy));
    expect(await scanned(code)).toEqual(['replaced']);
  });

  test('the code of a second ticket that was merged into it is refused, through later imports', async () => {
    const second = 'Ada B. Quill,quill@example.org,T2,ADA-2';
    const { desk, importAgain, scanned } = await deskWith(withCodes(`${ada},ADA-1`, second));
    desk.attention.merge(idOf(desk, 'Ada B. Quill'), idOf(desk, 'Ada Quill'));
    await importAgain(withCodes(`${cy},ADA-1`, second));
    await importAgain(withCodes(`${cy},ADA-1`, second));
    expect(await scanned('ADA-1', 'ADA-2')).toEqual(['Cy Ferro', 'replaced']);
  });

  test('the new holder’s own badge as a walk-in admits after a merge', async () => {
    const { desk, walkIn, importAgain, scanned, ticket } = await walkInMergedIntoTicket();
    await importAgain(withCodes(`${cy},ADA-1`));
    const badge = await walkIn('C. Ferro');
    desk.attention.merge(badge.id, ticket);
    await importAgain(withCodes(`${cy},ADA-1`));
    expect(await scanned(badge.code)).toEqual(['Cy Ferro']);
  });
});
