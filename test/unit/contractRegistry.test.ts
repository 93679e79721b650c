import { expect, test } from 'vitest';
import { z } from 'zod';
import { createContractRegistry } from '#shared/contracts/contractRegistry';

function registry() {
  const contracts = createContractRegistry();
  contracts.define('even', (value) => Number(value) % 2 === 0);
  contracts.define('named', z.object({ name: z.string().trim() }));
  return contracts;
}

test('an unknown or repeated contract is an error that names it, at once', () => {
  expect(() => registry().fulfills('odd', 1)).toThrow('"odd"');
  expect(() => registry().define('even', () => true)).toThrow('"even"');
  expect(() => registry().attachArgumentsValidator({ f: () => 1 }, 'f', ['odd'])).toThrow('"odd"');
  expect(() => registry().attachReturnValidator({ f: () => 1 }, 'f', 'odd')).toThrow('"odd"');
});

test('an evaluator is a predicate or a schema, and a violation names the contract', () => {
  const contracts = registry();
  expect([
    contracts.fulfills('even', 2),
    contracts.fulfills('even', 3),
    contracts.fulfills('named', {}),
  ]).toEqual([true, false, false]);
  expect(() => contracts.assert('even', 3)).toThrow('"even"');
  expect(() => contracts.assert('named', {})).toThrow(/"named".*name:/);
  expect(contracts.assert('named', { name: ' Ada ' })).toEqual({ name: 'Ada' });
});

test('an arguments validator stops the call, and otherwise leaves it as it was', () => {
  const counter = {
    total: 0,
    add(_who: unknown, step: number) {
      return (this.total += step);
    },
  };
  registry().attachArgumentsValidator(counter, 'add', ['named', 'even']);
  expect(() => counter.add({ name: 'Ada' }, 1)).toThrow('"even"');
  expect(counter.add({ name: 'Ada' }, 2)).toBe(2);
});

test('a return validator checks a value, and what a promise resolves to', async () => {
  const echo = { now: (value) => value, later: async (value) => value };
  for (const method of ['now', 'later'] as const)
    registry().attachReturnValidator(echo, method, 'even');
  expect(() => echo.now(1)).toThrow('"even"');
  await expect(echo.later(1)).rejects.toThrow('"even"');
  expect([echo.now(2), await echo.later(4)]).toEqual([2, 4]);
});
