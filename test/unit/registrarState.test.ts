// @vitest-environment happy-dom
import { expect, test, vi } from 'vitest';
import { RegistrarState } from '#renderer/registrar/registrarState.svelte';
import { activeFacts } from '#shared/checkIn/checkInFact';
import { mainEntrance } from '#shared/checkIn/checkInList';
import { maxSelected } from '#shared/screens/attendeeList';
import { defaultSettings } from '#shared/settings/settings';
import { second } from '#shared/time/clock';
import { failure } from '../support/failure';
import { fakeDesk, guests, person } from '../support/fakeDesk';
import { fakePage, onScreen, settle } from '../support/fakePage.svelte';

let played: string[];
vi.mock('#renderer/ui/sounds', () => ({ play: (sound: string) => played.push(sound) }));

const diskFull = failure('storage', 'The disk is full.');

async function openDesk() {
  played = [];
  const ada = person('Ada', { ticketCode: 'A1' });
  const bo = person('Bo', { ticketCode: 'B2', status: 'pending', orderNumber: '7' });
  const cy = person('Cy', { orderNumber: '7' });
  const people = [ada, bo, cy, ...guests(100)];
  const page = fakePage(fakeDesk(people));
  const registrar = new RegistrarState({ ...page, scanner: { burstEnded: async () => {} } });
  await registrar.refresh();
  const send = (event) => (registrar.send(event), settle());
  const outcome = onScreen(() => registrar.card?.outcome);
  return {
    ...page,
    ...{ registrar, people, ada, bo, cy, send, outcome },
    type: (query: string) => send({ type: 'search', change: { query } }),
    enter: () => send({ type: 'enter', at: performance.now(), readings: [] }),
    scan: (code: string) => send({ type: 'scan', readings: [code] }),
    choose: (...chosen) => send({ type: 'choose', ids: chosen.map(({ id }) => id) }),
    move: (step: number, ticks = false) =>
      send({ type: 'move', move: { step, ticks, firstInView: registrar.list.firstInView } }),
    admitted: () => people.filter(({ checkIns }) => checkIns.length > 0).map(({ name }) => name),
    verdicts: () => outcome()?.results.map(({ verdict }) => verdict.kind),
    shown: onScreen(() => registrar.shown),
    /** A refresh waits for a frame to be drawn. */
    refresh: () => Promise.all([registrar.refresh(), vi.advanceTimersByTimeAsync(second)]),
  };
}

test.each([
  ['nothing', ''],
  ['only spaces', '  '],
  ['a name that nobody has', 'Zed'],
])('Enter with %s typed checks nobody in', async (_, query) => {
  const { type, enter, admitted } = await openDesk();
  await type('Ada');
  await type(query);
  await enter();
  expect(admitted()).toEqual([]);
});

test('Enter after a search that failed checks nobody in, since the rows are an earlier search’s', async () => {
  const { type, enter, bridge, admitted } = await openDesk();
  await type('Ada');
  bridge.refuse('desk.list', diskFull);
  await type('Cy');
  await enter();
  expect(admitted()).toEqual([]);
});

test('Enter does not wait for the rows, and means the text and not the row of the text before', async () => {
  const { registrar, bridge, type, enter, admitted, ada } = await openDesk();
  await type('Ada');
  bridge.delayNext('desk.list');
  await type('Cy');
  expect(registrar.cursorId).toBe(ada.id);
  await enter();
  expect(admitted()).toEqual(['Cy']);
});

test('after a check-in the desk is ready for the next person, and shows the last', async () => {
  const { registrar, type, enter, shown } = await openDesk();
  let searchHasFocus = false;
  registrar.view.focusSearch = () => (searchHasFocus = true);
  await type('Cy');
  await enter();
  expect([registrar.search.query, registrar.cursorId, searchHasFocus]).toEqual([
    '',
    undefined,
    true,
  ]);
  expect(shown()).toMatchObject({ name: 'Cy', checkIns: [{ kind: 'in' }] });
});

test('a name that is typed while a check-in is saved is not wiped', async () => {
  const { registrar, bridge, type, enter, cy } = await openDesk();
  await type('Ada');
  const release = bridge.delayNext('desk.checkInTyped');
  await enter();
  await type('Cy');
  release();
  await settle();
  expect([registrar.search.query, registrar.cursorId]).toEqual(['Cy', cy.id]);
});

test('a refusal keeps the search, and the registrar can admit the person anyway', async () => {
  const { registrar, type, enter, send, admitted } = await openDesk();
  await type('Bo');
  await enter();
  expect([admitted(), registrar.search.query]).toEqual([[], 'Bo']);
  await send({ type: 'go-on' });
  expect([admitted(), registrar.search.query]).toEqual([['Bo'], '']);
});

test('"Admit anyway" does not overrule a reason that came after the verdict', async () => {
  const { scan, send, verdicts, admitted, bo } = await openDesk();
  await scan('B2');
  bo.status = 'cancelled';
  await send({ type: 'go-on' });
  expect([admitted(), verdicts()]).toEqual([[], ['cancelled']]);
});

test('going on admits whoever was stopped first, and their companions next', async () => {
  const { scan, send, admitted, outcome } = await openDesk();
  await scan('B2');
  await send({ type: 'go-on' });
  expect(admitted()).toEqual(['Bo']);
  await send({ type: 'go-on' });
  expect([admitted(), outcome().companions]).toEqual([['Bo', 'Cy'], []]);
});

test('an unknown code cannot be admitted anyway', async () => {
  const { scan, send, bridge, verdicts } = await openDesk();
  await scan('nobody');
  await send({ type: 'go-on' });
  expect([verdicts(), played, bridge.inputsOf('desk.checkIn')]).toEqual([
    ['unknown'],
    ['unknown'],
    [],
  ]);
});

test('a group with one refusal sounds like that refusal, and offers only that person', async () => {
  const { choose, send, bridge, ada, bo } = await openDesk();
  await choose(ada, bo);
  expect(played).toEqual(['pending']);
  await send({ type: 'go-on' });
  expect(bridge.inputsOf('desk.checkIn').at(-1)).toMatchObject({ ids: [bo.id] });
});

test('a double click checks in once, and leaves its welcome', async () => {
  const { choose, verdicts, ada } = await openDesk();
  await Promise.all([choose(ada), choose(ada)]);
  expect(verdicts()).toEqual(['welcome']);
});

test('a check-in that cannot be saved replaces the last welcome, and its people stay ticked', async () => {
  const { registrar, bridge, choose, send, enter, outcome, ada, cy } = await openDesk();
  await choose(ada);
  bridge.refuse('desk.checkIn', diskFull);
  await send({ type: 'tick', id: cy.id });
  await enter();
  expect(outcome()).toMatchObject({ results: [], failure: 'The disk is full.' });
  expect([registrar.ticked, played]).toEqual([[cy.id], ['welcome', 'cancelled']]);
});

test('Enter checks in the ticked people in place of the cursor, and unticks them', async () => {
  const { registrar, type, move, enter, admitted } = await openDesk();
  await type('Guest');
  await move(1, true);
  await move(1, true);
  await enter();
  expect([admitted(), registrar.ticked]).toEqual([['Guest 0', 'Guest 1'], []]);
});

test('a name that is typed after a tick wins, and the Enter’s bounce does not reach the tick', async () => {
  const { registrar, send, type, enter, admitted, ada } = await openDesk();
  await send({ type: 'tick', id: ada.id });
  await type('Cy');
  await enter();
  await enter();
  expect([admitted(), registrar.ticked]).toEqual([['Cy'], [ada.id]]);
  vi.advanceTimersByTime(second);
  await enter();
  expect(admitted()).toEqual(['Ada', 'Cy']);
});

test('a full selection takes nobody more and says so, but lets people go', async () => {
  const { registrar, toasts } = await openDesk();
  for (let at = 0; at <= maxSelected; at++) registrar.send({ type: 'tick', id: `id-${at}` });
  expect(registrar.ticked).toHaveLength(maxSelected);
  expect(toasts.shown).toMatchObject([{ tone: 'bad', message: expect.stringContaining('500') }]);
  registrar.send({ type: 'tick', id: 'id-0' });
  expect(registrar.ticked).toHaveLength(maxSelected - 1);
});

test('the cursor stays on its person when another desk moves the list', async () => {
  const { people, move, enter, refresh, admitted } = await openDesk();
  await move(1);
  people.unshift(person('Aaron'));
  await refresh();
  await enter();
  expect(admitted()).toEqual(['Ada']);
});

test('the cursor starts at the top of the view, and stops at both ends of the list', async () => {
  const { registrar, move, shown } = await openDesk();
  await registrar.list.setViewport(13);
  const names = [];
  for (const step of [1, 1, 1000, -1000]) {
    await move(step);
    names.push(shown()?.name);
  }
  expect(names).toEqual(['Guest 10', 'Guest 11', 'Guest 99', 'Ada']);
});

test('an undo takes back the latest check-in and its verdict, and names the people', async () => {
  const { choose, send, toasts, outcome, ada, cy } = await openDesk();
  await choose(ada, cy);
  await send({ type: 'undo' });
  expect([activeFacts(ada.checkIns), outcome()]).toEqual([[], undefined]);
  expect(toasts.shown).toMatchObject([{ message: 'Undone for Ada and 1 more.' }]);
});

test('an undo that fails says why, and leaves the verdict', async () => {
  const { choose, send, bridge, toasts, verdicts, ada } = await openDesk();
  await choose(ada);
  bridge.refuse('desk.undo', diskFull);
  await send({ type: 'undo' });
  expect(toasts.shown).toMatchObject([{ tone: 'bad', message: 'The disk is full.' }]);
  expect(verdicts()).toEqual(['welcome']);
});

test('an undo at a refusal does not take back the person before', async () => {
  const { choose, send, toasts, ada, bo } = await openDesk();
  await choose(ada);
  await choose(bo);
  await send({ type: 'undo' });
  expect(activeFacts(ada.checkIns)).toHaveLength(1);
  expect(toasts.shown).toMatchObject([{ message: expect.stringContaining('Nothing to undo') }]);
});

test('each verdict leaves the screen after thirty seconds of its own', async () => {
  const { choose, verdicts, ada, bo } = await openDesk();
  await choose(ada);
  vi.advanceTimersByTime(20 * second);
  await choose(bo);
  vi.advanceTimersByTime(30 * second - 1);
  expect(verdicts()).toEqual(['pending']);
  vi.advanceTimersByTime(1);
  expect(verdicts()).toBeUndefined();
});

test('an exit has a sound of its own, and a muted desk and a repeated scan have none', async () => {
  const { bridge, prefer, scan, ada } = await openDesk();
  const results = [{ attendee: ada, verdict: { kind: 'goodbye' }, factId: 'fact' }];
  for (const [sound, isRepeat] of [[true], [false], [true, true]]) {
    prefer({ direction: 'out', sound });
    bridge.handlers['desk.scan'] = () => ({ results, companions: [], isRepeat });
    await scan('A1');
  }
  expect(played).toEqual(['goodbye']);
});

test('the door follows the chosen list, and is the main entrance once that is removed', async () => {
  const { registrar, bridge, prefer } = await openDesk();
  const listName = onScreen(() => registrar.door.list.name);
  const workshop = { ...mainEntrance, id: 'workshop', name: 'Workshop' };
  bridge.publish({ settings: { ...defaultSettings, lists: [mainEntrance, workshop] } });
  prefer({ listId: 'workshop' });
  expect(listName()).toBe('Workshop');
  bridge.publish({ settings: defaultSettings });
  expect(listName()).toBe(mainEntrance.name);
});

test('the details follow another desk’s edit and deletion, also out of view', async () => {
  const { registrar, move, refresh, shown, ada } = await openDesk();
  await move(1);
  await registrar.list.setViewport(80);
  ada.company = 'Quill & Co';
  await refresh();
  expect(shown()?.company).toBe('Quill & Co');
  ada.deleted = true;
  await refresh();
  expect(shown()).toBeNull();
});

test('a key that needs the whole record waits for it, and does nothing once the cursor has moved on', async () => {
  const { registrar, bridge, move, ada } = await openDesk();
  const acted = [];
  const release = bridge.delayNext('desk.get');
  await move(1);
  const pressed = registrar.withDetails((attendee) => acted.push(attendee));
  expect([registrar.shown?.id, registrar.details, acted]).toEqual([ada.id, null, []]);
  release();
  await pressed;
  expect(acted).toEqual([ada]);

  const releaseNext = bridge.delayNext('desk.get');
  await move(1);
  const overtaken = registrar.withDetails((attendee) => acted.push(attendee));
  await move(1);
  releaseNext();
  await overtaken;
  expect(acted).toEqual([ada]);
});

test('late details of one person do not replace those of the next', async () => {
  const { registrar, bridge, people, send, shown, cy } = await openDesk();
  await send({ type: 'point', attendee: people.at(-1) });
  const release = bridge.delayNext('desk.get');
  const refreshing = registrar.refresh();
  await vi.advanceTimersByTimeAsync(second);
  await send({ type: 'point', attendee: cy });
  release();
  await refreshing;
  expect(shown()?.name).toBe('Cy');
});

test('revealing someone shows them in the whole list, without arming Enter', async () => {
  const { registrar, people, send, shown } = await openDesk();
  await send({ type: 'search', change: { query: 'Ada', filter: 'arrived' } });
  let scrolledTo;
  registrar.view.scrollTo = (index) => (scrolledTo = index);
  await registrar.reveal(people[90]!);
  expect(registrar.search).toMatchObject({ query: '', filter: 'all' });
  expect([shown(), scrolledTo, registrar.aim]).toEqual([people[90], 90, 'nobody']);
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

test('someone who is deleted leaves the ticks and the cursor, and can be put back', async () => {
  const { registrar, send, toasts, ada } = await openDesk();
  await send({ type: 'point', attendee: ada });
  await send({ type: 'tick', id: ada.id });
  await registrar.remove(ada);
  expect([ada.deleted, registrar.aim, registrar.cursorId]).toEqual([true, 'nobody', undefined]);
  expect(toasts.shown).toMatchObject([{ message: expect.stringContaining('Ada') }]);
  await toasts.shown[0]!.action!.run();
  expect(ada.deleted).toBe(false);
});

test('a deletion that fails says why, and offers no undo', async () => {
  const { registrar, bridge, toasts, ada } = await openDesk();
  bridge.refuse('desk.delete', diskFull);
  await registrar.remove(ada);
  expect(toasts.shown).toEqual([{ tone: 'bad', message: 'The disk is full.' }]);
});

test('an erasure that fails leaves the dialog open, and does not say that it was done', async () => {
  const { registrar, bridge, toasts, ada } = await openDesk();
  bridge.refuse('desk.erase', diskFull);
  registrar.dialog = { kind: 'erase', attendee: ada };
  await expect(registrar.erase(ada)).rejects.toThrow('The disk is full.');
  expect([registrar.dialog?.kind, toasts.shown]).toEqual(['erase', []]);
});

test('an erasure takes the person off a companion’s verdict, the ticks and the toasts', async () => {
  const { registrar, scan, send, toasts, cy } = await openDesk();
  await scan('B2');
  await send({ type: 'tick', id: cy.id });
  toasts.say('Cy was deleted.');
  await registrar.erase(cy);
  expect([registrar.card, registrar.ticked]).toEqual([null, []]);
  expect(toasts.shown).toMatchObject([{ message: 'The person was erased.' }]);
});

test('the verdict on someone goes when another desk erases them', async () => {
  const { registrar, bridge, choose, refresh, ada } = await openDesk();
  await choose(ada);
  await bridge.call('desk.erase', { id: ada.id });
  await refresh();
  expect([registrar.card, registrar.shown]).toEqual([null, null]);
});

test('a scanned wristband is in the record on the screen without waiting for a refresh', async () => {
  const { registrar, bridge, scan, ada } = await openDesk();
  bridge.publish({ settings: { ...defaultSettings, wristbands: { inUse: true, prefix: 'WB-' } } });
  bridge.handlers['desk.offerWristband'] = ({ readings: [code] }) => {
    ada.otherCodes.push(code);
    return code;
  };
  await scan('A1');
  await scan('WB-1');
  expect(registrar.details.otherCodes).toEqual(['WB-1']);
});
