import type { Doubt } from '#shared/screens/checkInResult';
import { passedIn, type Outcome, type Passed } from '../../verdict/outcome';
import { isSameSearch, outcomeOf, type Card, type Desk, type Request, type Waiting } from './desk';
import { andThen, type Answer, type Next } from './events';

// What the desk asks its station, and what each answer does to the screen.

/** Nobody reads a card and acts on it in less. */
const minReadingMs = 300;

/** While a refusal is on screen, taking back the person before would be a surprise. */
function undoableAt(desk: Desk): Passed[] {
  if (desk.handedOut.length > 0) return desk.handedOut.slice(-1);
  const outcome = outcomeOf(desk);
  return outcome ? passedIn(outcome) : desk.latest;
}

function askFirst(desk: Desk): Next {
  const [request, ...later] = desk.requests;
  if (!request) return [desk];
  if (request.kind !== 'undo' || request.passed) return [desk, { do: 'ask', request }];
  const passed = undoableAt(desk);
  return passed.length > 0
    ? askFirst({ ...desk, requests: [{ ...request, passed }, ...later] })
    : andThen(
        [
          { ...desk, requests: later },
          { do: 'say', what: 'nothing-to-undo' },
        ],
        askFirst,
      );
}

/** A double click asks twice, and its "Already in" would hide the first answer. */
function repeats(request: Request, earlier: Waiting): boolean {
  if (request.kind === 'book' && earlier.kind === 'book') return request.id === earlier.id;
  if (request.kind === 'hand-out' && earlier.kind === 'hand-out')
    return request.id === earlier.id && request.listId === earlier.listId;
  return (
    request.kind === 'people' &&
    earlier.kind === 'people' &&
    request.ids.join() === earlier.ids.join()
  );
}

export function ask(desk: Desk, request: Request): Next {
  if (desk.requests.some((earlier) => repeats(request, earlier))) return [desk];
  const waiting = { ...request, search: desk.search, isLookUp: desk.isLookingUp };
  const next = { ...desk, requests: [...desk.requests, waiting], deafUntil: Infinity };
  return desk.requests.length === 0 ? askFirst(next) : [next];
}

function withQuestion(desk: Desk, request: Waiting, doubt: Doubt): Next {
  // Enter confirms only the match for the text that is still there.
  const isForText = request.kind === 'typed' && isSameSearch(desk.search, request.search);
  const chosen = isForText && doubt.reason !== 'codes' ? 0 : null;
  const card: Card = {
    kind: 'question',
    search: desk.search,
    doubt,
    query: request.search.query,
    chosen,
  };
  return [
    { ...desk, card, shown: doubt.candidates[chosen ?? -1] ?? null },
    { do: 'announce', card, isOfScan: request.kind === 'scan' },
  ];
}

/** The search field once its text has done its job. Text that was typed since is the next name. */
function queryAfter({ search }: Desk, request: Waiting, outcome: Outcome): string {
  const { query } = search;
  if (!isSameSearch(search, request.search) || request.kind === 'scan') return query;
  if (request.kind === 'typed' && outcome.reading)
    return query.trimEnd().slice(0, -outcome.reading.length).trimStart();
  return request.kind !== 'redo' && passedIn(outcome).length > 0 ? '' : query;
}

/** Shows a verdict, with the details of the person whom it is about. */
export function withVerdict(desk: Desk, outcome: Outcome, isOfScan = false): Next {
  const [only, another] = outcome.results;
  const passed = passedIn(outcome);
  const hasPassed = (id: string): boolean => passed.some(({ attendee }) => attendee.id === id);
  const { cursor, ticks, search } = desk;
  const card: Card = { kind: 'verdict', search, outcome, isOfScan };
  // The details no longer show whom the registrar had picked, so Enter must not admit them.
  const losesCursor = cursor?.isByHand && (isOfScan || hasPassed(cursor.attendee?.id ?? ''));
  return [
    {
      ...desk,
      card,
      shown: outcome.failure ? desk.shown : another ? null : (only?.attendee ?? null),
      cursor: losesCursor ? { ...cursor, attendee: null, isByHand: false } : cursor,
      ticks: { ...ticks, ids: ticks.ids.filter((id) => !hasPassed(id)) },
      latest: passed.length > 0 ? passed : desk.latest,
      handedOut: outcome.isRepeat ? desk.handedOut : [],
    },
    { do: 'announce', card, isOfScan },
  ];
}

function withOutcome(desk: Desk, request: Waiting, outcome: Outcome): Next {
  const query = queryAfter(desk, request, outcome);
  const companions = request.kind === 'people' ? request.companions : outcome.companions;
  const isOfScan = request.kind === 'scan';
  return [
    ...withVerdict(
      { ...desk, search: { ...desk.search, query } },
      { ...outcome, companions },
      isOfScan,
    ),
    ...(query === desk.search.query ? [] : [{ do: 'fetch-rows' } as const]),
    ...(isOfScan ? [] : [{ do: 'focus-search' } as const]),
  ];
}

function withUndone(desk: Desk, undone: Passed[]): Next {
  const isUndone = ({ factId }: Passed): boolean => undone.some((each) => each.factId === factId);
  const outcome = outcomeOf(desk);
  const card = outcome && passedIn(outcome).some(isUndone) ? null : desk.card;
  const latest = desk.latest.filter((each) => !isUndone(each));
  const handedOut = desk.handedOut.filter((each) => !isUndone(each));
  return [{ ...desk, card, latest, handedOut }, { do: 'focus-search' }];
}

/** The verdict stays up, since the person may be owed more. */
function withHandedOut(desk: Desk, passed: Passed): Next {
  const shown = desk.shown?.id === passed.attendee.id ? passed.attendee : desk.shown;
  return [{ ...desk, shown, handedOut: [...desk.handedOut, passed] }, { do: 'focus-search' }];
}

function show(desk: Desk, request: Waiting, answer: Answer): Next {
  if (!answer) return [desk];
  if ('undone' in answer) return withUndone(desk, answer.undone);
  if ('handedOut' in answer) return withHandedOut(desk, answer.handedOut);
  if ('doubt' in answer) return withQuestion(desk, request, answer.doubt);
  return withOutcome(desk, request, answer);
}

export function takeAnswer(desk: Desk, answer: Answer, at: number): Next {
  const [request, ...requests] = desk.requests;
  if (!request) return [desk];
  const hasMovedOn = desk.deafUntil === 0 && request.kind !== 'scan';
  const deafUntil = requests.length > 0 ? desk.deafUntil : hasMovedOn ? 0 : at + minReadingMs;
  return andThen(show({ ...desk, requests, deafUntil }, request, answer), askFirst);
}
