import { expect, test } from 'vitest';
import { attachTransportCompanyContract } from '#electron/hub/transport/transportCompanyContract';
import { createTransportScheduler } from '#electron/hub/transport/transportScheduler';
import { createContractRegistry } from '#shared/contracts/contractRegistry';

const details = {
  transportCompany: 'cabs',
  passengerName: 'Ada',
  departureTime: '2026-05-04T15:00:00.000Z',
};
const receipt = { confirmation: 'C-1', charge: null };

function parts(failing?: string) {
  const steps: unknown[] = [];
  const step =
    (name: string, result) =>
    async (...args) => {
      if (name === failing) throw new Error(`${name} failed`);
      steps.push([name, ...args]);
      return result;
    };
  const factory = { create: step('create', { schedulePickup: step('schedulePickup', receipt) }) };
  const audit = { logReservation: step('logReservation', undefined) };
  return { steps, factory, audit, scheduler: createTransportScheduler(factory, audit) };
}

test('it throws on whatever is missing, by name, before it asks anyone', async () => {
  const { scheduler, factory, audit, steps } = parts();
  expect(() => createTransportScheduler(undefined, audit)).toThrow('transportCompanyFactory');
  expect(() => createTransportScheduler(factory)).toThrow('transportAuditService');
  await expect(scheduler.scheduleTransportation()).rejects.toThrow('details');
  for (const name in details)
    await expect(
      scheduler.scheduleTransportation({ ...details, [name]: '' }, 'ride'),
    ).rejects.toThrow(name);
  expect(steps).toEqual([]);
});

test.each(['create', 'schedulePickup', 'logReservation'])(
  'a failure of %s reaches the caller, and nothing is recorded',
  async (failing) => {
    const { scheduler, steps } = parts(failing);
    await expect(scheduler.scheduleTransportation(details, 'ride')).rejects.toThrow(
      `${failing} failed`,
    );
    expect(steps.flat()).not.toContain('logReservation');
  },
);

test('it asks the factory, then the strategy, and then records the ride', async () => {
  const { scheduler, steps } = parts();
  const { transportCompany, ...pickup } = details;
  expect(await scheduler.scheduleTransportation(details, 'ride')).toBe(receipt);
  expect(steps).toEqual([
    ['create', 'cabs'],
    ['schedulePickup', pickup],
    ['logReservation', 'ride', receipt],
  ]);
});

test('a kind that makes no transport company breaks the contract', async () => {
  const factory = { create: async () => ({}) };
  attachTransportCompanyContract(createContractRegistry(), factory);
  await expect(factory.create()).rejects.toThrow('"transportCompany"');
});
