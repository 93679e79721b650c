import { deskHandlers } from '#electron/shell/handlers/deskHandlers';
import { doorHandlers } from '#electron/shell/handlers/doorHandlers';
import { aimOf, cursorIdOf, idleDesk } from '#renderer/registrar/desk/desk';
import { step } from '#renderer/registrar/desk/step';
import { askStation } from '#renderer/registrar/askStation';
import { pack } from '#shared/protocol/ipc/bridge';
import { calls } from '#shared/protocol/ipc/calls';
import { parseInput } from '#shared/protocol/problem';

/** A bridge to a real station on which every call waits to be run, and then to be answered. */
export function slowBridge(station) {
  const session = () => ({ station, noteTrial: () => undefined });
  const handlers = { ...deskHandlers(session), ...doorHandlers(session, {}) };
  const waiting: { name: string; run?(): Promise<void>; answer?(): void }[] = [];
  return {
    waiting,
    call: (name, input) =>
      new Promise((resolve) => {
        const entry = {
          name,
          async run() {
            const value = await handlers[name](parseInput(calls[name].input, input));
            Object.assign(entry, { run: undefined, answer: () => resolve(pack({ value })) });
          },
        };
        waiting.push(entry);
      }),
  };
}

/** The desk's state machine with no DOM: what a registrar can do at it, and what it shows. */
export function deskWithoutScreen(bridge, clock: { now: number }) {
  let desk = idleDesk;
  const cards = [];

  async function fetchRows() {
    const request = { ...desk.search, listId: 'main', offset: 0, limit: 50 };
    const { value } = JSON.parse(await bridge.call('desk.list', request));
    if (request.query === desk.search.query)
      send({ type: 'listed', page: { ...request, ...value } });
  }

  function send(event) {
    const [next, ...effects] = step(desk, event);
    desk = next;
    for (const effect of effects) {
      if (effect.do === 'fetch-rows') void fetchRows();
      if (effect.do === 'announce' && effect.isOfScan) cards.push(effect.card);
      if (effect.do === 'ask')
        void askStation(effect.request).then((answer) =>
          send({ type: 'answered', answer, at: clock.now }),
        );
    }
  }

  return {
    refresh: fetchRows,
    type: (query) => send({ type: 'search', change: { query } }),
    filter: (filter) => send({ type: 'search', change: { filter } }),
    enter: () => send({ type: 'enter', at: clock.now, readings: [] }),
    move: (by, ticks) => send({ type: 'move', move: { step: by, ticks, firstInView: 0 } }),
    point: (attendee) => send({ type: 'point', attendee }),
    tick: (id) => send({ type: 'tick', id }),
    choose: (id) => send({ type: 'choose', ids: [id] }),
    scan: (code) => send({ type: 'scan', readings: [code] }),
    goOn: () => send({ type: 'go-on' }),
    undo: () => send({ type: 'undo' }),
    escape: () => send({ type: 'escape' }),
    screen: () => ({
      query: desk.search.query,
      rows: desk.page?.rows.map(({ attendee }) => attendee) ?? [],
      areRowsCurrent:
        desk.page?.query === desk.search.query && desk.page.filter === desk.search.filter,
      cursorId: cursorIdOf(desk),
      ticked: desk.ticks.ids,
      marksTicks: aimOf(desk).at === 'ticks',
      asks: desk.card?.kind === 'question',
      verdict: desk.card?.outcome,
      scanVerdicts: cards.map(({ outcome }) => outcome),
    }),
  };
}
