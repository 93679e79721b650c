import { expect, test } from 'vitest';
import { createCallRouter } from '#electron/shell/ipc/callRouter';
import { calls, type Handlers } from '#shared/protocol/ipc/calls';
import type { Caller } from '#shared/protocol/ipc/defineCall';
import { failure } from '../support/failure';

const id = '00000000-0000-4000-8000-000000000001';

/** A router whose every handler notes its call, and then does `work`. */
function routerFor(callers: Caller[], work: () => unknown = () => undefined) {
  const handled: [string, unknown][] = [];
  const logged: unknown[][] = [];
  const handlers = Object.fromEntries(
    Object.keys(calls).map((name) => [
      name,
      (input: unknown) => {
        handled.push([name, input]);
        return work();
      },
    ]),
  ) as Handlers;
  const route = createCallRouter(
    handlers,
    () => callers,
    (...line) => logged.push(line),
  );
  return { route, handled, logged };
}

test.each([['desk.fly'], ['constructor'], ['__proto__'], [['desk.get']], [null]])(
  'there is no call named %j',
  async (name) => {
    const { route, handled } = routerFor(['registrar', 'staff']);
    expect(await route(name, { id })).toMatchObject({ problem: { code: 'not-found' } });
    expect(handled).toEqual([]);
  },
);

test.each([
  ['self-service', 'desk.get', { id }],
  ['game', 'lock.setPin', { pin: '1234' }],
  ['registrar', 'event.erase', { unsent: 0 }],
  ['welcome', 'preferences.set', { kiosk: false }],
] as const)('the %s screen may not call %s', async (caller, name, input) => {
  const { route, handled } = routerFor([caller]);
  expect(await route(name, input)).toMatchObject({ problem: { code: 'forbidden' } });
  expect(handled).toEqual([]);
});

test('a caller without the right learns nothing about the input that a call takes', async () => {
  const { route } = routerFor(['game']);
  expect(await route('desk.get', {})).toMatchObject({ problem: { code: 'forbidden' } });
});

test('input that breaks the contract is refused by its field, and is kept out of the log', async () => {
  const { route, handled, logged } = routerFor(['registrar']);
  expect(await route('desk.get', { id: 'Ada Quill' })).toMatchObject({
    problem: { code: 'invalid', field: 'id' },
  });
  expect(handled).toEqual([]);
  expect(logged).toEqual([['the contract "desk.get" was not fulfilled']]);
});

test('a handler’s refusal reaches the page in its own words, and is not logged', async () => {
  const { route, logged } = routerFor(['registrar'], () =>
    Promise.reject(failure('conflict', 'That code is taken.')),
  );
  expect(await route('desk.get', { id })).toMatchObject({
    problem: { code: 'conflict', detail: 'That code is taken.' },
  });
  expect(logged).toEqual([]);
});

test('a bug in a handler is answered as a problem, and logged', async () => {
  const bug = new TypeError('x is undefined');
  const { route, logged } = routerFor(['registrar'], () => {
    throw bug;
  });
  expect(await route('desk.get', { id })).toMatchObject({ problem: { code: 'internal' } });
  expect(logged).toEqual([['desk.get failed', bug]]);
});

test('rights are judged afresh at each call, and any one of them is enough', async () => {
  const callers: Caller[] = ['game', 'staff'];
  const { route } = routerFor(callers);
  expect(await route('event.close', undefined)).not.toHaveProperty('problem');
  callers.pop();
  expect(await route('event.close', undefined)).toMatchObject({ problem: { code: 'forbidden' } });
});

test('a handler gets only the fields that the contract names, and its answer is awaited', async () => {
  const { route, handled } = routerFor(['registrar'], async () => 7);
  expect(await route('desk.placeOf', { id, role: 'organiser' })).toEqual({ value: 7 });
  expect(handled).toEqual([['desk.placeOf', { id }]]);
});

test('what a handler returns by the way does not reach the page', async () => {
  const { route } = routerFor(['registrar'], () => ({ token: 'secret' }));
  expect(await route('desk.delete', { id })).toEqual({ value: undefined });
});
