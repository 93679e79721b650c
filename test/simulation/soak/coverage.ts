import assert from 'node:assert/strict';
import { groupIdsOf } from '#shared/attendees/groups';
import { activeFacts } from '#shared/checkIn/checkInFact';
import { mainEntrance } from '#shared/checkIn/checkInList';
import type { HubHttp } from '#shared/protocol/hubHttp';
import { claimsAbout } from '../journal';
import type { Records } from '../records';

const shirt = { ...mainEntrance, id: 'shirt', name: 'Shirt', handOut: {} };

const isHandOut = ({ listId }: { listId: string }) => listId === shirt.id;

/** Every event has one group. */
const required = { phones: 2, phoneUndos: 1, groups: 2, handOuts: 1, handOutsByPhones: 1 };

/** The organiser's other lists keep changing their rules. This one is a hand-out all day. */
export async function addHandOut(http: HubHttp) {
  await http({ method: 'PUT', path: '/settings/lists', body: [mainEntrance, shirt] });
  return claimsAbout('lists', { [shirt.id]: shirt.name });
}

/** How much of phones, groups and hand-outs the hub holds at the end. A soak without one of them fails. */
export function coverageOf({ attendee }: Records, phoneNames: string[]) {
  const people = attendee.filter(({ deleted }) => !deleted);
  const byPhones = people
    .flatMap(({ checkIns }) => checkIns)
    .filter(({ stationName }) => phoneNames.includes(stationName));
  const standing = people.flatMap(({ checkIns }) => activeFacts(checkIns));
  const groupIds = people.map(groupIdsOf);
  const coverage = {
    phones: new Set(byPhones.map(({ stationName }) => stationName)).size,
    phoneScans: byPhones.filter(({ kind }) => kind !== 'undo').length,
    phoneUndos: byPhones.filter(({ kind }) => kind === 'undo').length,
    groups: new Set(groupIds.flat()).size,
    peopleInSeveralGroups: groupIds.filter(({ length }) => length > 1).length,
    handOuts: standing.filter(isHandOut).length,
    handOutsByPhones: byPhones.filter((fact) => fact.kind === 'in' && isHandOut(fact)).length,
  };
  for (const [name, least] of Object.entries(required))
    assert.ok(coverage[name] >= least, `The soak had too few ${name}: ${coverage[name]}`);
  return coverage;
}
