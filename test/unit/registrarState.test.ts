// @vitest-environment happy-dom
import { expect, test, vi } from 'vitest';
import { RegistrarState } from '#renderer/registrar/registrarState.svelte';
import type { Attendee } from '#shared/attendees/attendee';
import { maxSelected } from '#shared/screens/attendeeList';
import { second } from '#shared/time/clock';
import { failure } from '../support/failure';
import { fakeDesk, guests, person } from '../support/fakeDesk';
import { fakePage, onScreen, settle } from '../support/fakePage.svelte';

async function openDesk() {
  const ada = person('Ada');
  const bo = person('Bo', { ticketCode: 'B2', status: 'pending', orderNumber: '7' });
  const cy = person('Cy', { orderNumber: '7' });
  const people = [ada, bo, cy, ...guests(100)];
  const page = fakePage(fakeDesk(people));
  page.prefer({ sound: false });
  const registrar = new RegistrarState({ ...page, scanner: { burstEnded: async () => {} } });
  await registrar.refresh();
  return {
    ...page,
    ...{ registrar, people, ada, bo, cy },
    admitted: () => people.filter(({ checkIns }) => checkIns.length > 0).map(({ name }) => name),
    shown: onScreen<Attendee | null>(() => registrar.shown),
    /** A refresh waits for a frame to be drawn. */
    refresh: () => Promise.all([registrar.refresh(), vi.advanceTimersByTimeAsync(second)]),
  };
}

test.each([
  ['nothing', ''],
  ['only spaces', '  '],
  ['a name that nobody has', 'Zed'],
])('Enter with %s typed checks nobody in', async (_, query) => {
  const { registrar, bridge } = await openDesk();
  await registrar.search('Ada');
  await registrar.search(query);
  await registrar.checkInChosen();
  expect(bridge.inputsOf('desk.checkIn')).toEqual([]);
});

test('Enter after a search that failed does not check in the match of the search before', async () => {
  const { registrar, bridge, admitted } = await openDesk();
  await registrar.search('Ada');
  bridge.refuse('desk.list', failure('storage', 'The disk cannot be read.'));
  await registrar.search('Cy');
  await registrar.checkInChosen();
  expect(admitted()).toEqual([]);
});

test('a refusal keeps the search, and the registrar can admit the person anyway', async () => {
  const { registrar, admitted } = await openDesk();
  await registrar.search('Bo');
  await registrar.checkInChosen();
  expect([admitted(), registrar.list.query]).toEqual([[], 'Bo']);
  await registrar.admitOffered();
  expect([admitted(), registrar.list.query]).toEqual([['Bo'], '']);
});

test('a selection that cannot be saved stays selected', async () => {
  const { registrar, bridge, ada } = await openDesk();
  bridge.refuse('desk.checkIn', failure('storage', 'The disk is full.'));
  registrar.toggle(ada.id);
  await registrar.checkInChosen();
  expect([...registrar.selected]).toEqual([ada.id]);
});

test('a full selection takes nobody more and says so, but lets people go', async () => {
  const { registrar, toasts } = await openDesk();
  const count = onScreen(() => registrar.selected.size);
  for (let index = 0; index <= maxSelected; index++) registrar.toggle(`id-${index}`);
  expect(count()).toBe(maxSelected);
  expect(toasts.shown).toMatchObject([{ tone: 'bad', message: expect.stringContaining('500') }]);
  registrar.toggle('id-0');
  expect(count()).toBe(maxSelected - 1);
});

test('a deletion that fails says why, and offers no undo', async () => {
  const { registrar, bridge, toasts, ada } = await openDesk();
  bridge.refuse('desk.delete', failure('storage', 'The disk is full.'));
  await registrar.remove(ada);
  expect(toasts.shown).toEqual([{ tone: 'bad', message: 'The disk is full.' }]);
});

test('an erasure that fails leaves the dialog open, and does not say that it was done', async () => {
  const { registrar, bridge, toasts, ada } = await openDesk();
  bridge.refuse('desk.erase', failure('storage', 'The disk is full.'));
  registrar.dialog = { kind: 'erase', attendee: ada };
  await expect(registrar.erase(ada)).rejects.toThrow('The disk is full.');
  expect([registrar.dialog?.kind, toasts.shown]).toEqual(['erase', []]);
});

test('an erasure takes the person off a companion’s verdict and the toasts', async () => {
  const { registrar, toasts, cy } = await openDesk();
  await registrar.door.scan(['B2']);
  await registrar.search('Cy');
  registrar.toggle(cy.id);
  toasts.say('Cy was deleted.');
  await registrar.erase(registrar.shown!);
  expect([registrar.door.outcome, registrar.shown, registrar.list.query]).toEqual([null, null, '']);
  expect(registrar.selected.size).toBe(0);
  expect(toasts.shown).toMatchObject([{ message: 'The person was erased.' }]);
});

test('the verdict on someone goes when another desk erases them', async () => {
  const { registrar, bridge, refresh, ada } = await openDesk();
  await registrar.checkIn([ada.id]);
  await bridge.call('desk.erase', { id: ada.id });
  await refresh();
  expect(registrar.door.outcome).toBeNull();
});

test('Enter waits for the results of what was typed', async () => {
  const { registrar, bridge, admitted } = await openDesk();
  await registrar.search('Ada');
  const release = bridge.delayNext('desk.list');
  void registrar.search('Cy');
  const entering = registrar.checkInChosen();
  await settle();
  release();
  await entering;
  expect(admitted()).toEqual(['Cy']);
});

test('the cursor does not flicker off the best match between two letters', async () => {
  const { registrar, ada } = await openDesk();
  await registrar.search('Ad');
  const searching = registrar.search('Ada');
  expect(registrar.cursorId).toBe(ada.id);
  await searching;
});

test('after a check-in the desk is ready for the next person, and shows the last', async () => {
  const { registrar, shown } = await openDesk();
  let searchHasFocus = false;
  registrar.view.focusSearch = () => (searchHasFocus = true);
  await registrar.search('Cy');
  await registrar.checkInChosen();
  expect([registrar.list.query, registrar.cursorId, searchHasFocus]).toEqual(['', undefined, true]);
  expect(shown()).toMatchObject({ name: 'Cy', checkIns: [{ kind: 'in' }] });
});

test('a name that is typed while a check-in is saved is not wiped', async () => {
  const { registrar, bridge, cy } = await openDesk();
  await registrar.search('Ada');
  const release = bridge.delayNext('desk.checkIn');
  const entering = registrar.checkInChosen();
  await settle();
  await registrar.search('Cy');
  release();
  await entering;
  expect([registrar.list.query, registrar.cursorId]).toEqual(['Cy', cy.id]);
});

test('the cursor stays on its person when another desk moves the list', async () => {
  const { registrar, people, refresh, admitted } = await openDesk();
  await registrar.move(1);
  people.unshift(person('Aaron'));
  await refresh();
  await registrar.checkInChosen();
  expect(admitted()).toEqual(['Ada']);
});

test('the cursor starts at the top of the view, and stops at both ends of the list', async () => {
  const { registrar, shown } = await openDesk();
  await registrar.list.setViewport(13);
  const names = [];
  for (const step of [1, 1, 1000, -1000]) {
    await registrar.move(step);
    names.push(shown()?.name);
  }
  expect(names).toEqual(['Guest 10', 'Guest 11', 'Guest 99', 'Ada']);
});

test('Enter checks in the selection in place of the cursor, and empties it', async () => {
  const { registrar, admitted } = await openDesk();
  await registrar.search('Guest');
  await registrar.toggleAndMove(1);
  await registrar.toggleAndMove(1);
  await registrar.checkInChosen();
  expect([admitted(), registrar.selected.size]).toEqual([['Guest 0', 'Guest 1'], 0]);
});

test('going on admits whoever was stopped first, and their companions next', async () => {
  const { registrar, admitted } = await openDesk();
  await registrar.door.scan(['B2']);
  await registrar.admitOffered();
  expect(admitted()).toEqual(['Bo']);
  await registrar.admitOffered();
  expect(admitted()).toEqual(['Bo', 'Cy']);
});

test('the details follow another desk’s edit and deletion, also out of view', async () => {
  const { registrar, refresh, shown, ada } = await openDesk();
  await registrar.move(1);
  await registrar.list.setViewport(80);
  ada.company = 'Quill & Co';
  await refresh();
  expect(shown()?.company).toBe('Quill & Co');
  ada.deleted = true;
  await refresh();
  expect(shown()).toBeNull();
});

test('late details of one person do not replace those of the next', async () => {
  const { registrar, bridge, people, shown, cy } = await openDesk();
  registrar.moveCursorTo(people.at(-1)!);
  const release = bridge.delayNext('desk.get');
  const refreshing = registrar.refresh();
  await vi.advanceTimersByTimeAsync(second);
  registrar.moveCursorTo(cy);
  release();
  await refreshing;
  expect(shown()?.name).toBe('Cy');
});

test('revealing someone shows them in the whole list, without arming Enter', async () => {
  const { registrar, people, shown } = await openDesk();
  await registrar.search('Ada', 'arrived');
  let scrolledTo;
  registrar.view.scrollTo = (index) => (scrolledTo = index);
  await registrar.reveal(people[90]!.id);
  expect([registrar.list.query, registrar.list.filter]).toEqual(['', 'all']);
  expect([shown(), scrolledTo, registrar.cursorId]).toEqual([people[90], 90, undefined]);
});

test('the search gets the focus back only when a dialog has left the screen', async () => {
  const { registrar } = await openDesk();
  registrar.dialog = { kind: 'shortcuts' };
  let drawn: unknown;
  onScreen(() => (drawn = registrar.dialog));
  const drawnAtFocus: unknown[] = [];
  registrar.view.focusSearch = () => drawnAtFocus.push(drawn);
  await registrar.closeDialog();
  expect(drawnAtFocus).toEqual([null]);
});

test('someone who is deleted leaves the selection and the cursor, and can be put back', async () => {
  const { registrar, toasts, ada } = await openDesk();
  registrar.moveCursorTo(ada);
  registrar.toggle(ada.id);
  await registrar.remove(ada);
  expect([ada.deleted, registrar.selected.size, registrar.cursorId]).toEqual([true, 0, undefined]);
  expect(toasts.shown).toMatchObject([{ message: expect.stringContaining('Ada') }]);
  await toasts.shown[0]!.action!.run();
  expect(ada.deleted).toBe(false);
});
