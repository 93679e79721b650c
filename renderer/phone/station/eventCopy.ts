import { mainEntrance } from '#shared/checkIn/checkInList';
import { doorRulesOf, type DoorRules } from '#shared/checkIn/doorRules';
import {
  withoutCase,
  type PhoneChange,
  type PhonePerson,
  type PhoneSettings,
} from '#shared/phones/phoneRecords';
import { untitledEvent } from '#shared/settings/eventDetails';

/** The hub's records, as far as a phone is told them, in memory. */
export interface EventCopy {
  /** Takes in the changes that are newer than what it has, and returns those. */
  apply(changes: PhoneChange[]): PhoneChange[];
  everything(): PhoneChange[];
  settings(): PhoneSettings;
  rules(): DoorRules;
  get(id: string): PhonePerson | undefined;
  everyone(): Iterable<PhonePerson>;
  /** Those who have, or once had, a code or a badge with this digest, whatever its case. */
  withDigest(digest: string): PhonePerson[];
}

type PersonChange = PhoneChange & { kind: 'attendee' };

const digestsOf = ({ badge, otherCodes = [], replacedCodes = [] }: PhonePerson): string[] => [
  ...(badge ? [badge] : []),
  ...otherCodes,
  ...replacedCodes,
];

export function createEventCopy(): EventCopy {
  const people = new Map<string, PersonChange>();
  const sections = new Map<string, PhoneChange>();
  /** Everyone who has ever had a digest. Whoever reads it checks that they still do. */
  const holders = new Map<string, string[]>();
  let settings: PhoneSettings = {
    event: untitledEvent,
    lists: [mainEntrance],
    ticketTypes: [],
    verdict: { fields: [] },
    groups: [],
  };
  let rules = doorRulesOf(settings);

  function take(change: PhoneChange): boolean {
    const { kind, seq, body } = change;
    if (seq <= ((kind === 'attendee' ? people : sections).get(body.id)?.seq ?? 0)) return false;
    if (kind === 'setting') {
      sections.set(body.id, change);
      settings = { ...settings, [body.id]: body.value };
      const next = doorRulesOf(settings);
      if (JSON.stringify(next) !== JSON.stringify(rules)) rules = next;
      return true;
    }
    people.set(body.id, change);
    for (const key of digestsOf(body).map(withoutCase)) {
      const ids = holders.get(key);
      if (!ids) holders.set(key, [body.id]);
      else if (!ids.includes(body.id)) ids.push(body.id);
    }
    return true;
  }

  return {
    apply: (changes) => changes.filter(take),
    everything: () => [...sections.values(), ...people.values()],
    settings: () => settings,
    rules: () => rules,
    get: (id) => people.get(id)?.body,
    *everyone() {
      for (const { body } of people.values()) yield body;
    },
    withDigest: (digest) =>
      (holders.get(withoutCase(digest)) ?? []).flatMap((id) => people.get(id)?.body ?? []),
  };
}
