import type { EndState, Records } from '../records';
import { count } from './counts';
import { ensureOneOf } from './violation';

/** What a kiosk needs for a verdict and a badge. It gets no address, and nothing of the deleted. */
function badgeOf(attendee) {
  const { id, number, source, registeredAt, deleted, mergedInto, name, email, checkIns } = attendee;
  const { preferredName, company, ticketType, ticketCode, otherCodes, status, validUntil } =
    attendee;
  const details = {
    preferredName,
    company,
    ticketType,
    ticketCode,
    otherCodes,
    status,
    validUntil,
  };
  return {
    id,
    number,
    source,
    registeredAt,
    deleted,
    mergedInto,
    name,
    email,
    checkIns,
    ...(!deleted && details),
  };
}

const redacted = (attendee) =>
  badgeOf({ ...attendee, email: null, ...(attendee.deleted && { name: null, checkIns: [] }) });

/** A public screen is not told the headers of the imported columns. */
function withoutHeaders(section) {
  if (section.id === 'imports') return { ...section, value: [] };
  if (section.id !== 'groups') return section;
  return { ...section, value: section.value.map((group) => ({ ...group, columns: [] })) };
}

function visibleTo({ id, role }, whole: Records): Records {
  if (role === 'organiser' || role === 'registrar') return whole;
  const hub = { ...whole, setting: whole.setting.map(withoutHeaders) };
  if (role === 'game') return { ...hub, attendee: [], ride: [] };
  if (role === 'dashboard') return { ...hub, attendee: [], ride: [], revocation: [] };
  const ride = hub.ride.filter(({ stationId }) => stationId === id);
  return { ...hub, attendee: hub.attendee.map(redacted), ride, score: [] };
}

function ensureSame(what: string, actual: object, expected: object) {
  for (const key of Object.keys({ ...actual, ...expected }))
    ensureOneOf(`${what} ${key}`, actual[key], [expected[key]]);
}

const byId = (records) => Object.fromEntries(records.map((record) => [record.id, record]));

/** The counts are right everywhere, and every station shows what the hub has, as far as it may. */
export function checkStations({ hub, tallies, stations }: EndState) {
  ensureSame('At the hub, the count', tallies, count(hub));
  for (const station of stations) {
    const { name, role, records } = station;
    const expected = visibleTo(station, hub);
    const shown =
      role === 'self-service' ? { ...records, attendee: records.attendee.map(badgeOf) } : records;
    for (const kind of Object.keys(hub))
      ensureSame(`At ${name}, the ${kind}`, byId(shown[kind]), byId(expected[kind]));
    // A kiosk counts the add-ons that it is told of. A dashboard is also told how full each room is now.
    const counted =
      role === 'self-service' ? { ...expected, attendee: records.attendee } : expected;
    const own = Object.entries(station.tallies).filter(([name]) => !name.startsWith('inside:room'));
    ensureSame(
      `At ${name}, the count`,
      Object.fromEntries(own),
      count(role === 'dashboard' ? hub : counted),
    );
  }
}
