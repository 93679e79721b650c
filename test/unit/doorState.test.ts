// @vitest-environment happy-dom
import { expect, test, vi } from 'vitest';
import { DoorState } from '#renderer/registrar/doorState.svelte';
import { activeFacts } from '#shared/checkIn/checkInFact';
import { mainEntrance } from '#shared/checkIn/checkInList';
import { defaultSettings } from '#shared/settings/settings';
import { second } from '#shared/time/clock';
import { failure } from '../support/failure';
import { fakeDesk, person } from '../support/fakeDesk';
import { fakePage, onScreen } from '../support/fakePage.svelte';

let played: string[];
vi.mock('#renderer/ui/sounds', () => ({ play: (sound: string) => played.push(sound) }));

function openDoor() {
  played = [];
  const ada = person('Ada', { ticketCode: 'A1' });
  const bo = person('Bo', { ticketCode: 'B2', status: 'pending', orderNumber: '7' });
  const cy = person('Cy', { orderNumber: '7' });
  const page = fakePage(fakeDesk([ada, bo, cy]));
  const door = new DoorState(page);
  const verdicts = onScreen(() => door.results.map(({ verdict }) => verdict.kind));
  return { ...page, door, verdicts, ada, bo, cy };
}

test('a check-in that cannot be saved replaces the last welcome with the reason', async () => {
  const { door, bridge, verdicts, ada, cy } = openDoor();
  await door.checkIn([ada.id]);
  bridge.refuse('desk.checkIn', failure('storage', 'The disk is full.'));
  await door.checkIn([cy.id]);
  expect([verdicts(), door.outcome?.failure]).toEqual([[], 'The disk is full.']);
  expect(played).toEqual(['welcome', 'cancelled']);
});

test('an unknown code cannot be admitted anyway', async () => {
  const { door, verdicts } = openDoor();
  await door.scan(['nobody']);
  expect([verdicts(), door.overrulable, played]).toEqual([['unknown'], [], ['unknown']]);
});

test('someone whom another desk has deleted cannot be admitted anyway', async () => {
  const { door, ada } = openDoor();
  ada.deleted = true;
  await door.checkIn([ada.id]);
  expect([door.recorded, door.overrulable]).toEqual([[], []]);
});

test('a group with one refusal sounds like that refusal, and offers only that person', async () => {
  const { door, ada, bo } = openDoor();
  await door.checkIn([ada.id, bo.id]);
  expect([played, door.overrulable]).toEqual([['pending'], [bo.id]]);
  expect(door.recorded).toEqual([{ attendeeId: ada.id, factId: ada.checkIns[0]!.id }]);
});

test('an undo that fails says why', async () => {
  const { door, bridge, toasts, ada } = openDoor();
  await door.checkIn([ada.id]);
  bridge.refuse('desk.undo', failure('storage', 'The disk is full.'));
  await door.undo();
  expect(toasts.shown).toMatchObject([{ tone: 'bad', message: 'The disk is full.' }]);
});

test('an undo with nothing recorded leaves the verdict, and claims nothing', async () => {
  const { door, toasts, verdicts, bo } = openDoor();
  await door.checkIn([bo.id]);
  await door.undo();
  expect([verdicts(), toasts.shown]).toEqual([['pending'], []]);
});

test('an undo takes back the latest check-in, and its verdict', async () => {
  const { door, toasts, verdicts, ada } = openDoor();
  await door.checkIn([ada.id]);
  await door.undo();
  expect([activeFacts(ada.checkIns), verdicts()]).toEqual([[], []]);
  expect(toasts.shown).toMatchObject([{ tone: 'good', message: 'Undone.' }]);
});

test('a repeated scan changes nothing, and makes no sound', async () => {
  const { door, bridge, verdicts } = openDoor();
  expect(await door.scan(['A1'])).toBe(true);
  bridge.handlers['desk.scan'] = () => null;
  expect(await door.scan(['A1'])).toBe(false);
  expect([verdicts(), played]).toEqual([['welcome'], ['welcome']]);
});

test('companions stay on offer when someone is admitted anyway, but not for the next', async () => {
  const { door, ada, cy } = openDoor();
  await door.scan(['B2']);
  await door.checkIn(door.overrulable, true);
  expect([door.overrulable, door.companions]).toEqual([[], [cy]]);
  await door.checkIn([ada.id]);
  expect(door.companions).toEqual([]);
});

test('each verdict leaves the screen after thirty seconds of its own', async () => {
  const { door, verdicts, ada, bo } = openDoor();
  await door.checkIn([ada.id]);
  vi.advanceTimersByTime(20 * second);
  await door.checkIn([bo.id]);
  vi.advanceTimersByTime(30 * second - 1);
  expect(verdicts()).toEqual(['pending']);
  vi.advanceTimersByTime(1);
  expect(verdicts()).toEqual([]);
});

test('an exit has a sound of its own, and a muted desk has none', () => {
  const { door, prefer, ada } = openDoor();
  const exit = { attendee: ada, verdict: { kind: 'goodbye' }, factId: 'fact' } as const;
  for (const sound of [true, false]) {
    prefer({ direction: 'out', sound });
    door.show({ results: [exit], companions: [] });
  }
  expect(played).toEqual(['goodbye']);
});

test('the door follows the chosen list, and is the main entrance once that is removed', () => {
  const { door, bridge, prefer } = openDoor();
  const listName = onScreen(() => door.door.list.name);
  const workshop = { ...mainEntrance, id: 'workshop', name: 'Workshop' };
  bridge.publish({ settings: { ...defaultSettings, lists: [mainEntrance, workshop] } });
  prefer({ listId: 'workshop' });
  expect(listName()).toBe('Workshop');
  bridge.publish({ settings: defaultSettings });
  expect(listName()).toBe(mainEntrance.name);
});
