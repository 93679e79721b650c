import { cleanup, render, screen } from '@testing-library/svelte';
import { afterEach, expect, test, vi } from 'vitest';
import { mainEntrance } from '#shared/checkIn/checkInList';
import { defaultSettings } from '#shared/settings/settings';
import VerdictCard from '../../renderer/verdict/VerdictCard.svelte';
import { person } from '../support/fakeDesk';

afterEach(cleanup);

const result = (name: string, kind: string, details = {}) => ({
  attendee: person(name, details),
  verdict: { kind },
  factId: kind === 'welcome' || kind === 'goodbye' ? `fact of ${name}` : null,
});

/** With props alone: no context, and no bridge. */
function show(outcome: object, props = {}) {
  const { container } = render(VerdictCard, {
    outcome: { results: [], companions: [], ...outcome },
    door: { list: mainEntrance, direction: 'in' },
    settings: defaultSettings,
    formatTime: String,
    actions: { admit: vi.fn(), undo: vi.fn() },
    ...props,
  });
  return {
    signal: container.querySelector<HTMLElement>('.verdict')!.dataset.signal,
    text: container.textContent.replace(/\s+/g, ' '),
    buttons: screen.queryAllByRole('button').map(({ textContent }) => textContent.trim()),
  };
}

test('a check-in that was not saved is red, and says why', () => {
  expect(show({ failure: 'The disk is full.' })).toEqual({
    signal: 'bad',
    text: expect.stringContaining('The disk is full.'),
    buttons: [],
  });
});

test.each([
  ['welcome', 'good', ['Undo']],
  ['pending', 'warn', ['Admit anyway']],
  ['cancelled', 'bad', ['Admit anyway']],
  ['unknown', 'unknown', []],
])('the verdict %s has the signal %s, and offers %j', (kind, signal, buttons) => {
  expect(show({ results: [result('Ada', kind)] })).toMatchObject({ signal, buttons });
});

test('a group with one refusal is not green, and names only who was refused', () => {
  const { signal, text } = show({ results: [result('Ada', 'welcome'), result('Bo', 'cancelled')] });
  expect([signal, text.includes('Bo'), text.includes('Ada')]).toEqual(['bad', true, false]);
});

test('a look-up never says "Welcome", and offers nothing', () => {
  const results = [{ ...result('Ada', 'welcome'), factId: null }];
  const { text, buttons } = show({ results, isLookUp: true });
  expect([text.includes('Valid'), text.includes('Welcome'), buttons]).toEqual([true, false, []]);
});

test('an exit does not show the attendee’s alert', () => {
  const results = [result('Ada', 'goodbye', { alert: 'Owes a signature' })];
  const { text } = show({ results }, { door: { list: mainEntrance, direction: 'out' } });
  expect([text.includes('Goodbye'), text.includes('Owes')]).toEqual([true, false]);
});

test.each([
  ['fact of Ada', true],
  ['fact of Bo', false],
])('the check-in number of the %s is on Ada’s verdict: %s', (factId, isShown) => {
  const { text } = show(
    { results: [result('Ada', 'welcome')] },
    { checkInNumber: { factId, number: 7 } },
  );
  expect(text.includes('Check-in no. 7')).toBe(isShown);
});

test('a card without actions has no buttons', () => {
  expect(show({ results: [result('Ada', 'pending')] }, { actions: undefined }).buttons).toEqual([]);
});
