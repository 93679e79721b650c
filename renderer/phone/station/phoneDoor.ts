import { everyCodeOf, type Attendee } from '#shared/attendees/attendee';
import { holderAmong } from '#shared/attendees/codeHolder';
import { activeFacts } from '#shared/checkIn/checkInFact';
import { listsInUse, mainEntrance } from '#shared/checkIn/checkInList';
import {
  doorOf,
  passageFor,
  replacedVerdict,
  verdictFor,
  type Door,
} from '#shared/checkIn/verdict';
import { createTaskQueue } from '#shared/limits/taskQueue';
import { latestStamp, nextStamp } from '#shared/merge/stamp';
import { attendeeOf, codeDigest, digestInputs, withoutCase } from '#shared/phones/phoneRecords';
import { codeCandidates, isGuessable } from '#shared/scanning/codeCandidates';
import { repeatWindow } from '#shared/scanning/scan';
import { ticketMatches, type FindHolder, type Match } from '#shared/scanning/ticketMatches';
import type { CheckInResult } from '#shared/screens/checkInResult';
import type { Clock } from '#shared/time/clock';
import type { HubClock } from '#shared/time/hubClock';
import type { PhoneOperation, Values } from './phoneStorage';
import type { PhoneStore } from './phoneStore';
import { isWholeName, searchNames } from './searchNames';

export const maxFound = 20;

/** `several`: the scan holds the codes of more than one person. */
export type ScanAnswer = (CheckInResult & { isRepeat?: true }) | 'several';

/** A phone's door. Each answer comes only once its fact is saved, and rejects if that fails. */
export interface PhoneDoor {
  /** Undefined without a whole copy, and for a phone whose only list has been removed. */
  door(): Door | undefined;
  scan(text: string, isLookUp: boolean): Promise<ScanAnswer>;
  /** Enter after a code, or after a whole name that fits nobody else. Undefined for any other text that fits a name. */
  enter(text: string, isLookUp: boolean): Promise<ScanAnswer | undefined>;
  admit(id: string, isLookUp: boolean): Promise<CheckInResult>;
  handOut(id: string, listId: string): Promise<CheckInResult>;
  undo(id: string, factId: string): Promise<void>;
  /** One more than `maxFound` means that there are more. */
  find(text: string): Attendee[];
}

interface DoorParts {
  store: PhoneStore;
  clock: HubClock;
  steady: Clock;
  /** The clock's state, to be saved with an operation. */
  clockValues(): Partial<Values>;
  onSaved(): void;
}

const unknownTicket: CheckInResult = { attendee: null, verdict: { kind: 'unknown' }, factId: null };

async function sha256(text: string): Promise<string> {
  const bytes = new Uint8Array(
    await crypto.subtle.digest('SHA-256', new TextEncoder().encode(text)),
  );
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

export function createPhoneDoor({
  store,
  clock,
  steady,
  clockValues,
  onSaved,
}: DoorParts): PhoneDoor {
  /** One at a time, so that a second scan of a ticket sees the first one's fact. */
  const turns = createTaskQueue();
  let latest: { key: string; at: number; result: CheckInResult } | undefined;

  function doorAt(listId: string): Door | undefined {
    const { lists } = store.copy().settings();
    const only = store.values.membership?.station.listId;
    if (!store.position() || (only && !listsInUse(lists).some(({ id }) => id === only)))
      return undefined;
    const direction = store.values.door?.direction ?? 'in';
    return doorOf(lists, { listId: only ?? listId, direction }, store.copy().rules());
  }
  const door = (): Door | undefined => doorAt(store.values.door?.listId ?? mainEntrance.id);

  async function record(
    attendee: Attendee,
    draft: Pick<PhoneOperation, 'type' | 'payload'>,
  ): Promise<string> {
    const { eventId = '', station } = store.values.membership ?? {};
    const [id, at] = [crypto.randomUUID(), clock.now()];
    const stamp = nextStamp(
      at,
      latestStamp(attendee.checkIns.map((fact) => fact.stamp)),
      station?.id,
    );
    const operation = { ...draft, id, subjectId: attendee.id, at, stamp } as PhoneOperation;
    const own = { place: store.nextPlace(), eventId, state: 'waiting', operation } as const;
    await store.save({ operations: [own], values: clockValues() });
    latest = undefined;
    onSaved();
    return id;
  }

  async function pass(id: string, at: Door | undefined, isLookUp: boolean): Promise<CheckInResult> {
    const attendee = store.attendee(id);
    if (!at || !attendee || attendee.deleted) return unknownTicket;
    const verdict = verdictFor(attendee, isLookUp ? { ...at, direction: 'in' } : at, clock.now());
    const payload = isLookUp ? null : passageFor(verdict, at, false);
    const factId = payload && (await record(attendee, { type: 'checkIn.record', payload }));
    return { attendee: store.attendee(id) ?? attendee, verdict, factId };
  }

  async function matchesOf(text: string): Promise<Match[]> {
    const eventId = store.values.membership?.eventId ?? '';
    const digestOf = async (code: string): Promise<[string, string]> => [
      code,
      codeDigest(await Promise.all(digestInputs(eventId, code).map(sha256))),
    ];
    const digests = new Map(await Promise.all(codeCandidates(text).map(digestOf)));
    const findHolder: FindHolder = (code) => {
      const digest = digests.get(code) ?? '';
      const people = store.copy().withDigest(digest);
      const holder = holderAmong(people.map(attendeeOf), digest, withoutCase);
      if (holder) return { ...holder, isExact: everyCodeOf(holder.attendee).includes(digest) };
      // A badge without a ticket code carries its attendee's id.
      const wearer = people.find(({ badge = '' }) => withoutCase(badge) === withoutCase(digest));
      const attendee = wearer && store.attendee(wearer.id);
      return attendee && { attendee, isReplaced: false, isExact: false };
    };
    return ticketMatches([text], findHolder);
  }

  /** The same ticket within a moment is shown its first verdict again, not "Already in". */
  async function passOnce(
    id: string,
    isLookUp: boolean,
  ): Promise<CheckInResult & { isRepeat?: true }> {
    const at = door();
    const key = `${id} ${at?.list.id} ${at?.direction} ${isLookUp}`;
    if (latest?.key === key && steady() - latest.at < repeatWindow)
      return { ...latest.result, isRepeat: true };
    const result = await pass(id, at, isLookUp);
    latest = { key, at: steady(), result };
    return result;
  }

  async function answerFor([match, rival]: Match[], isLookUp: boolean): Promise<ScanAnswer> {
    if (!match) return unknownTicket;
    if (rival) return 'several';
    const { attendee, isReplaced } = match;
    return isReplaced
      ? { attendee, verdict: replacedVerdict, factId: null }
      : passOnce(attendee.id, isLookUp);
  }

  const find = (text: string): Attendee[] =>
    searchNames(store.copy().everyone(), text, maxFound + 1).flatMap(
      ({ id }) => store.attendee(id) ?? [],
    );

  return {
    door,
    find,
    scan: (text, isLookUp) => turns.run(async () => answerFor(await matchesOf(text), isLookUp)),
    admit: (id, isLookUp) => turns.run(() => passOnce(id, isLookUp)),

    enter: (text, isLookUp) =>
      turns.run(async () => {
        // A name may begin with a short code by chance, as "Ada Quill" does with "ADA".
        const matches = (await matchesOf(text)).filter(
          ({ code }) => code === text.trim() || !isGuessable(code),
        );
        const [only, another] = matches.length > 0 ? [] : find(text);
        if (!only) return answerFor(matches, isLookUp);
        return !another && isWholeName(text, only.name) ? passOnce(only.id, isLookUp) : undefined;
      }),

    handOut: (id, listId) =>
      turns.run(async () => {
        const table = doorAt(listId);
        return table?.list.id === listId ? pass(id, table, false) : unknownTicket;
      }),

    undo: (id, factId) =>
      turns.run(async () => {
        const attendee = store.attendee(id);
        const fact = activeFacts(attendee?.checkIns ?? []).find((each) => each.id === factId);
        if (attendee && fact)
          await record(attendee, {
            type: 'checkIn.undo',
            payload: { cancels: factId, listId: fact.listId },
          });
      }),
  };
}
