import { expect, test } from 'vitest';
import { hubAndShop } from '../../support/sources';

test('a free ticket is valid though nothing was paid, and a temporary one is pending', async () => {
  const { shop, connect, people } = await hubAndShop('tito');
  shop.named('Ada Quill').raw = { registration: { free: true, paid: false, receipt_paid: false } };
  shop.named('Bo Marsh').raw = { temporary: true };
  shop.named('Cy Ferro').raw = { registration: { cancelled: true } };
  await connect();
  expect(await people()).toMatchObject({
    'Ada Quill': { status: 'valid' },
    'Bo Marsh': { status: 'pending' },
    'Cy Ferro': { status: 'cancelled' },
  });
});

test('an invoice that is marked paid or unpaid arrives, though its ticket has not changed', async () => {
  const { shop, connect, pass, people } = await hubAndShop('tito');
  await connect();
  const statuses = [];
  for (shop.named('Ada Quill').state of ['unpaid', 'paid'] as const) {
    await pass();
    statuses.push((await people())['Ada Quill'].status);
  }
  expect(statuses).toEqual(['pending', 'valid']);
});

test('the order is the registration’s, whatever a ticket’s reference looks like, and a deleted answer goes', async () => {
  const { shop, connect, pass, people } = await hubAndShop('tito');
  const ada = shop.change(shop.named('Ada Quill'), {
    diet: 'Vegan',
    raw: { reference: 'CONF-17' },
  });
  await connect();
  expect((await people())['Ada Quill']).toMatchObject({
    orderNumber: 'ORD1',
    extras: { Diet: 'Vegan' },
  });
  shop.change(ada, { diet: null });
  await pass();
  expect((await people())['Ada Quill'].extras).toEqual({});
});

test('a check-in list that has been deleted does not keep sales from coming in', async () => {
  const { shop, connect, pass, people } = await hubAndShop('tito');
  await connect();
  shop.fault = ({ url }, answer) =>
    url.pathname.startsWith('/checkin_lists/') ? { status: 404, body: {} } : answer();
  shop.sell('Flo Late');
  await pass();
  expect(await people()).toHaveProperty(['Flo Late']);
});
