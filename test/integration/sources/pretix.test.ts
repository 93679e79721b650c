import { expect, test } from 'vitest';
import { pretixApiWithDataFields, pretixPosition } from '../../support/shops/pretix';
import { hubAndShop } from '../../support/sources';

const under = (parent: number, id: number, product: string, name: string | null, more = {}) =>
  pretixPosition(id, product, { addon_to: parent, attendee_name: name, ...more });

/** A hub that has read one order with these positions. */
async function afterOrderOf(...positions: object[]) {
  const parts = await hubAndShop('pretix', 'SQLite', undefined, []);
  const order = parts.shop.sell(null, { raw: { positions } });
  await parts.connect();
  const listed = async () =>
    (await parts.hub.attendees())
      .map(({ ticketCode, name, status, addOns = [] }) =>
        [ticketCode, name, status, ...addOns].join(),
      )
      .sort();
  return { ...parts, order, listed };
}

test.each([
  [
    'the admissions of a table are people, with or without a name, and the table is not',
    [
      pretixPosition(1, 'Table for two', { attendee_name: 'The Buyer' }),
      ...[under(1, 2, 'General', 'Ada Quill'), under(1, 3, 'General', null)],
    ],
    ['code2,Ada Quill,valid,Table for two', 'code3,,valid,Table for two'],
  ],
  [
    'a table’s add-ons go to the member whom they name, or else one to each',
    [
      pretixPosition(1, 'Table for two'),
      ...[under(1, 2, 'General', 'Ada Quill'), under(1, 3, 'General', 'Bo Marsh')],
      ...[
        under(1, 4, 'Workshop', 'Bo Marsh'),
        under(1, 5, 'Dinner', null),
        under(1, 6, 'Dinner', null),
      ],
    ],
    [
      'code2,Ada Quill,valid,Table for two,Dinner',
      'code3,Bo Marsh,valid,Table for two,Workshop,Dinner',
    ],
  ],
  [
    'two seats in the buyer’s name are two people',
    [
      pretixPosition(1, 'Table for two'),
      under(1, 2, 'General', 'Ada Quill'),
      under(1, 3, 'General', 'Ada Quill'),
    ],
    ['code2,Ada Quill,valid,Table for two', 'code3,Ada Quill,valid,Table for two'],
  ],
  [
    'a workshop on one’s own ticket is an add-on, and a companion is a person',
    [
      pretixPosition(1, 'General', { attendee_name: 'Ada Quill' }),
      ...[
        under(1, 2, 'Workshop', null),
        under(1, 3, 'Workshop', 'ada quill'),
        under(1, 4, 'General', 'Bo Marsh'),
      ],
    ],
    ['code1,Ada Quill,valid,Workshop,Workshop', 'code4,Bo Marsh,valid'],
  ],
])('%s', async (_what, positions, expected) => {
  expect(await (await afterOrderOf(...positions)).listed()).toEqual(expected);
});

test('a refund reaches a companion, even one whose name has been taken off meanwhile', async () => {
  const companion = under(1, 2, 'General', 'Bo Marsh');
  const { shop, order, pass, listed } = await afterOrderOf(
    pretixPosition(1, 'General', { attendee_name: 'Ada Quill' }),
    companion,
  );
  Object.assign(companion, { attendee_name: null, canceled: true });
  shop.change(order);
  await pass();
  expect(await listed()).toEqual(['code1,Ada Quill,valid', 'code2,Bo Marsh,cancelled']);
});

test('a check-in on another list is no arrival', async () => {
  const { hub, shop, connect } = await hubAndShop('pretix');
  shop.checkIn(shop.named('Ada Quill')).list = 4;
  shop.checkIn(shop.named('Bo Marsh'));
  await connect();
  const verdictOn = async (ticketCode: string) =>
    (await hub.api('POST', '/check-ins', { ticketCode })).body.verdict;
  expect([await verdictOn('g-code1'), await verdictOn('g-code2')]).toEqual([
    'welcome',
    'already-in',
  ]);
});

test('the check-in texts of the order, the product and its variation all show, with or without the flag', async () => {
  const { shop, connect, people } = await hubAndShop('pretix');
  const student = pretixPosition(1, 'Student', { attendee_name: 'Ada Quill', variation: 1 });
  shop.named('Ada Quill').raw = { checkin_text: 'Owes 5 €', positions: [student] };
  shop.named('Bo Marsh').raw = { checkin_attention: true };
  await connect();
  expect(await people()).toMatchObject({
    'Ada Quill': { alert: 'Owes 5 € · Ask for a student card · No drinks' },
    'Bo Marsh': { alert: 'Requires special attention' },
  });
  expect((await people())['Cy Ferro'].alert).toBeFalsy();
});

test('on data fields, the answers of a ticket and of its order show under their labels', async () => {
  const { shop, connect, people } = await hubAndShop('pretix');
  shop.fault = (request) => pretixApiWithDataFields(request, shop);
  shop.change(shop.named('Ada Quill'), {
    diet: 'Vegan',
    raw: { answers: [{ datafield: 'P4RT', answer: 'Sales' }] },
  });
  await connect();
  expect((await people())['Ada Quill'].extras).toEqual({ Diet: 'Vegan', Department: 'Sales' });
});

test('a ticket is valid between its own times, or else on the whole days of its date in a series', async () => {
  const position = (id: number, more: object) =>
    pretixPosition(id, 'General', { attendee_name: `Guest ${id}`, ...more });
  const { hub } = await afterOrderOf(
    position(1, { subevent: 11 }),
    position(2, { subevent: 12 }),
    position(3, { subevent: 12, valid_from: '2027-05-16T14:00:00+02:00', valid_until: null }),
    position(4, { subevent: null, valid_from: null, valid_until: null }),
  );
  expect(
    (await hub.attendees()).map(({ validFrom, validUntil }) => [validFrom, validUntil]),
  ).toEqual([
    ['2027-05-13T22:00:00.000Z', '2027-05-15T01:59:59.999Z'],
    ['2027-05-14T22:00:00.000Z', '2027-05-17T01:59:59.999Z'],
    ['2027-05-16T12:00:00.000Z', '2027-05-17T01:59:59.999Z'],
    [null, null],
  ]);
});
