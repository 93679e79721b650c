import { randomUUID } from 'node:crypto';
import { listsInUse } from '#shared/checkIn/checkInList';
import { pick } from '#shared/random/seededRandom';
import { claimsAbout, columns } from '../journal';
import {
  anyOf,
  factClaim,
  freshName,
  freshWord,
  someone,
  sparePrefix,
  type Action,
  type Scene,
} from './action';

function registration({ station, random }: Scene, ticketCode: string) {
  const id = randomUUID();
  const company = random() < 0.5 ? freshWord(random) : undefined;
  const details = { name: freshName(random), company, ticketCode };
  return {
    claims: claimsAbout(id, { registered: 'walk-in', status: 'valid', ...details }),
    perform: () => station.attendees.post({ id, ...details }),
  };
}

export const register: Action = (scene) => registration(scene, freshWord(scene.random));

/** Two desks that are out of touch hand out the same one, and the hub refuses the second. */
export const handOutSpareTicket: Action = (scene) => {
  const codes = Array.from({ length: 50 }, (_, number) => sparePrefix + number);
  const free = codes.find((code) => !scene.station.directory.withCode(code));
  return free ? registration(scene, free) : undefined;
};

export const admit: Action = (scene) => {
  const { station, random } = scene;
  const attendee = someone(scene);
  const listId = random() < 0.7 ? 'main' : pick(listsInUse(station.settings().lists), random).id;
  const isHandOut = station.settings().lists.some(({ id, handOut }) => id === listId && handOut);
  const direction = isHandOut ? 'in' : pick(['in', 'in', 'out'] as const, random);
  return (
    attendee && {
      claims: [factClaim(attendee.id, direction, listId)],
      perform: () => station.pass(attendee.id, listId, direction, true).factId !== null,
    }
  );
};

export const undo: Action = (scene) => {
  const attendee = someone(scene);
  const fact = attendee?.checkIns.at(-1);
  if (!attendee || !fact || fact.kind === 'undo') return undefined;
  return {
    claims: [factClaim(attendee.id, 'undo', fact.listId, fact.id)],
    perform: () => scene.station.doorService.undo([{ attendeeId: attendee.id, factId: fact.id }]),
  };
};

const newValues = {
  name: freshName,
  preferredName: freshName,
  email: (random) => `${freshWord(random)}@example.org`,
  company: freshWord,
  ticketType: freshWord,
  ticketCode: freshWord,
  validUntil: (random) => pick(['2026-05-03T12:00:00.000Z', '2026-06-01T12:00:00.000Z'], random),
  status: (random) => pick(['valid', 'cancelled'], random),
};

export const correct: Action = (scene) => {
  const { station, random } = scene;
  const attendee = someone(scene);
  const topic = random() < 0.5 ? 'company' : pick(Object.keys(newValues), random);
  const value = newValues[topic](random);
  return (
    attendee && {
      claims: [{ subject: attendee.id, topic, value, byHand: true }],
      perform: () => station.attendees.update(attendee.id, { [topic]: value }),
    }
  );
};

export const editColumn: Action = (scene) => {
  const { station, random } = scene;
  const attendee = someone(scene);
  const [topic, value] = [pick(columns, random), freshWord(random)];
  return (
    attendee && {
      claims: [{ subject: attendee.id, topic, value, byHand: true }],
      perform: () => station.attendees.update(attendee.id, { columns: { [topic]: value } }),
    }
  );
};

/** The model checks the counts that follow from a booking. The add-ons merge as any other field does. */
export const book: Action = (scene) => {
  const attendee = someone(scene);
  const addOns = pick([['Dinner'], ['Boat', 'Dinner'], ['Boat']], scene.random);
  return (
    attendee && {
      claims: [],
      perform: () => scene.station.attendees.update(attendee.id, { addOns }),
    }
  );
};

const deletionClaims = (subject: string, value: boolean) => [
  { subject, topic: 'deleted', value, byHand: true },
];

export const remove: Action = (scene) => {
  const attendee = someone(scene);
  return (
    attendee && {
      claims: deletionClaims(attendee.id, true),
      perform: () => scene.station.attendees.delete(attendee.id),
    }
  );
};

export const bringBack: Action = ({ station, random }) => {
  // Only the latest, since a soak's list grows long.
  const deleted = station.store.db
    .all(
      `SELECT id FROM records WHERE kind = 'attendee' AND row NOT IN (SELECT row FROM listed)
          ORDER BY row DESC LIMIT 50`,
    )
    .map(({ id }) => station.store.replica.get('attendee', id))
    .filter(
      ({ deleted, mergedInto, correctedAt }) => deleted && !mergedInto && correctedAt.deleted,
    );
  const subjectId = anyOf(deleted, random)?.id;
  if (!subjectId) return undefined;
  return {
    claims: deletionClaims(subjectId, false),
    perform: () => station.pending.submit({ type: 'attendee.undelete', subjectId, payload: {} }),
  };
};

export const merge: Action = (scene) => {
  const [duplicate, kept] = [someone(scene), someone(scene)];
  if (!duplicate || !kept || duplicate.id === kept.id) return undefined;
  return {
    claims: [
      ...claimsAbout(duplicate.id, { mergedInto: kept.id }),
      // The desk also fills in an address that only the duplicate has.
      ...(kept.email || !duplicate.email
        ? []
        : [{ subject: kept.id, topic: 'email', value: duplicate.email, byHand: true }]),
    ],
    perform: () => scene.station.attention.merge(duplicate.id, kept.id),
  };
};
