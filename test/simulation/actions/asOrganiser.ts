import { listsInUse, mainEntrance } from '#shared/checkIn/checkInList';
import { pick } from '#shared/random/seededRandom';
import { eraseAttendee } from '#electron/station/attendees/eraseAttendee';
import type { TestStation } from '../../support/stations';
import { claimsAbout } from '../journal';
import { abbreviated } from '../model/scores';
import { anyOf, freshWord, someone, type Action } from './action';

const save = (station: TestStation, section, value) => () =>
  station.pending.submit({ type: 'setting.save', subjectId: section, payload: { section, value } });

export const renameEvent: Action = ({ station, random }) => {
  const name = freshWord(random);
  return {
    claims: claimsAbout('settings', { eventName: name }),
    perform: save(station, 'event', { ...station.settings().event, name }),
  };
};

export const switchWalkIns: Action = ({ station, random }) => {
  const value = { walkIns: random() < 0.7 };
  return { claims: claimsAbout('settings', value), perform: save(station, 'selfService', value) };
};

const ruleSets = [
  ...Array(4).fill({ exclusive: true }),
  {},
  { exclusive: true, requires: { field: 'addOns', anyOf: ['Dinner'] } },
  { handOut: {} },
  { handOut: { by: 'addOns', stock: { Dinner: 9 } } },
];

/** Adds, renames or removes one of a few, with other rules each time, so that organisers meet on some and not on others. */
export const editList: Action = ({ station, random }) => {
  const lists = listsInUse(station.settings().lists);
  const id = `room-${Math.floor(random() * 8)}`;
  const others = station.settings().lists.filter((list) => list.id !== id);
  const name = lists.some((list) => list.id === id) && random() < 0.3 ? null : freshWord(random);
  return {
    claims: claimsAbout('lists', { [id]: name }),
    perform: save(
      station,
      'lists',
      name ? [...others, { ...mainEntrance, id, name, ...pick(ruleSets, random) }] : others,
    ),
  };
};

/** Makes the types that some people have good for a day of the run, or for another. */
export const limitTypes: Action = (scene) => {
  const days = [pick(['2026-05-04', '2026-05-09'], scene.random)];
  const name = someone(scene)?.ticketType;
  return name
    ? { claims: [], perform: save(scene.station, 'ticketTypes', [{ name, days }]) }
    : undefined;
};

export function acceptOffersAt({ attention, pending }: TestStation) {
  for (const { id } of attention.list().offers)
    pending.submit({ type: 'offer.decide', subjectId: id, payload: { accept: true } });
}

export const acceptOffers: Action = ({ station }) => ({
  claims: [],
  perform: () => acceptOffersAt(station),
});

export const erase: Action = (scene) => {
  const { store } = scene.station;
  const attendee = someone(scene);
  if (!attendee) return undefined;
  const { id, name, mergedFrom } = attendee;
  const traces = [
    ...store.replica.allWith('ride', 'passengerName', name!),
    ...store.replica.all('score').filter(({ names }) => names.includes(abbreviated(name!))),
  ];
  return {
    claims: [
      ...[id, ...mergedFrom].flatMap((each) => claimsAbout(each, { erased: true })),
      ...traces.map((trace) => ({
        subject: trace.id,
        topic: 'nameErased',
        value: true,
        context: { attendeeId: id },
      })),
    ],
    perform: () => eraseAttendee(scene.station, id),
  };
};

export const removeScore: Action = ({ station, random }) => {
  const subjectId = anyOf(station.store.replica.all('score'), random)?.id;
  if (!subjectId) return undefined;
  return {
    claims: claimsAbout(subjectId, { removed: true }),
    perform: () => station.pending.submit({ type: 'score.remove', subjectId, payload: {} }),
  };
};
