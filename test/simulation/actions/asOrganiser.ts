import { mainEntrance } from '#shared/checkIn/checkInList';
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

/** Adds, renames or removes one of a few, so that organisers meet on some and not on others. */
export const editList: Action = ({ station, random }) => {
  const { lists } = station.settings();
  const id = `room-${Math.floor(random() * 8)}`;
  const others = lists.filter((list) => list.id !== id);
  const name = others.length < lists.length && random() < 0.3 ? null : freshWord(random);
  return {
    claims: claimsAbout('lists', { [id]: name }),
    perform: save(
      station,
      'lists',
      name ? [...others, { ...mainEntrance, id, name, exclusive: /[^05]$/.test(name) }] : others,
    ),
  };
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
