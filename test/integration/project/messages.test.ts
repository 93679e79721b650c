import { randomUUID } from 'node:crypto';
import { expect, onTestFinished, test } from 'vitest';
import { hour, instantOf } from '#shared/time/clock';
import { serveOnLoopback } from '#electron/demo/loopbackServer';
import { startTestHub } from '../../support/testHub';

test('a hub’s problem carries its key and parameters beside the English', async () => {
  const hub = await startTestHub();
  const { body } = await hub.api('POST', '/attendees', { name: 'A'.repeat(501) });
  expect(body).toMatchObject({
    detail: '"name" must have at most 500 characters.',
    detailMessage: {
      key: 'problem.input.tooLong',
      params: { max: 500, subject: { key: 'problem.input.field', params: { field: 'name' } } },
    },
  });
});

test('so do an import’s notes, questions and reasons', async () => {
  const hub = await startTestHub();
  const report = await hub.importFile(
    'Name,Ticket code,Status\nAda,A1,Paid\nBo,A1,Paid\nAda,A1,Paid\nCy,C3,Blorp\n',
  );
  expect(report).toMatchObject({
    notes: [expect.stringContaining('The ticket code in row 3 belongs')],
    noteMessages: [
      { key: 'import.note.repeatedCode', params: { rows: { params: { numbers: [3] } } } },
    ],
    questions: [
      {
        message: 'In the column "Status" (row 5), Foyer does not know what "Blorp" means.',
        questionMessage: { key: 'import.question.statusWord', params: { cell: 'Blorp' } },
      },
    ],
    skipped: [
      {
        reason: 'It repeats the ticket of row 2.',
        reasonMessage: { key: 'import.reason.repeatedTicket', params: { row: 2 } },
      },
    ],
  });
});

test('so does a ride’s remark, until it is cleared', async () => {
  const cabs = await serveOnLoopback(
    (_request, _body, response) => void response.writeHead(500).end(),
  );
  onTestFinished(cabs.close);
  const hub = await startTestHub();
  const companyId = randomUUID();
  await hub.api('PUT', `/transport/${companyId}`, {
    name: 'Cabs',
    vehicle: 'cab',
    rate: null,
    phone: null,
    destination: 'Airport',
    kind: 'redicab',
    config: { url: cabs.url },
  });
  const desk = await hub.addStation();
  const id = desk.rides.book({
    id: randomUUID(),
    companyId,
    passengerName: 'Ada',
    departureTime: instantOf(Date.now() + hour),
  });
  await expect
    .poll(() => desk.live.ownRide)
    .toMatchObject({
      remark: 'The company answered with status 500.',
      remarkMessage: { key: 'ride.remark.status', params: { status: 500 } },
    });

  desk.pending.submit({ type: 'ride.confirm', subjectId: id, payload: { confirmation: 'C-1' } });
  await hub.settle();
  await expect.poll(() => desk.live.ownRide?.remark).toBeNull();
  expect(desk.live.ownRide).not.toHaveProperty('remarkMessage');
});

test('the API’s description defines the message that it refers to', async () => {
  const { text, body } = await (await startTestHub()).api('GET', '/openapi.json');
  expect(new Set(text.match(/(?<="\$ref":")[^"]+/g))).toEqual(
    new Set(['#/components/responses/Problem', '#/components/schemas/Message']),
  );
  expect(body.components.schemas.Message.required).toEqual(['key']);
});
