import type { Attendee } from '#shared/attendees/attendee';
import { firstGroup, maxGroupName, type Group } from '#shared/attendees/groups';
import type { ImportChoices } from '#shared/imports/importOptions';
import type { ImportGroup } from '#shared/imports/importReport';
import { union } from '#shared/merge/choose';
import type { Message } from '#shared/messages/message';
import { clipText } from '#shared/protocol/repairs';
import type { FileReading } from '#electron/files/readAttendeeFile';
import { freeName, groupNamed, knownGroups, newGroup } from './knownGroups';
import { proposeGroup, type List } from './proposeGroup';

export interface GroupRequest {
  /** The groups in the settings. */
  saved: Group[];
  choices: Pick<ImportChoices, 'group' | 'ticketType' | 'fileName' | 'missing'>;
  source?: { id: string; name: string; isNew: boolean };
}

/** The group that a list goes into. */
export interface ChosenGroup {
  /** As it is with this list. */
  group: Group;
  /** All groups, as they were before. */
  groups: Group[];
  report: ImportGroup;
}

/** "crew_rota-2026-05-01 (2).xlsx" gives "Crew rota". */
function nameFromFile(fileName = ''): string {
  const words = fileName.replace(/\.\w{1,5}$/, '').split(/[\s_-]+/);
  const name = clipText(words.filter((word) => /\p{L}/u.test(word)).join(' '), maxGroupName);
  return name.replace(/^./u, (first) => first.toUpperCase());
}

function groupFor(
  list: List,
  attendees: Attendee[],
  groups: Group[],
  { choices, source }: GroupRequest,
): { group: Group; reason?: Message } {
  const sourcesOwn = source && groups.find(({ sourceIds }) => sourceIds.includes(source.id));
  // A source that was connected before there were groups feeds the first.
  if (source && !source.isNew)
    return { group: sourcesOwn ?? groups.find(({ id }) => !id) ?? firstGroup };
  if (choices.group)
    return { group: groupNamed(groups, choices.group) ?? newGroup(choices.group, groups) };
  if (sourcesOwn ?? groups.length === 0) return { group: sourcesOwn ?? firstGroup };

  const { group, reason } = proposeGroup(list, attendees, groups);
  const wanted = source?.name ?? (nameFromFile(choices.fileName) || firstGroup.name);
  const name = freeName(wanted, (each) => groupNamed(groups, each));
  return { group: group ?? newGroup(name, groups), reason };
}

export function chooseGroup(
  { tickets, columns }: FileReading,
  attendees: Attendee[],
  request: GroupRequest,
): ChosenGroup {
  const { saved, choices, source } = request;
  const groups = knownGroups(saved, attendees);
  const labels = columns.map(({ label }) => label);
  const list = { tickets, labels, cancelsMissing: choices.missing === 'cancel' };
  const { group: earlier, reason } = groupFor(list, attendees, groups, request);
  // Foyer's own export has the columns of every group, and a shop has none.
  const keepsColumns = labels.length === 0 || tickets.some(({ own }) => own);
  // A connected source's saved choices are those of the day that it was connected.
  const { ticketType = earlier.ticketType } = source && !source.isNew ? {} : choices;
  const group = {
    ...earlier,
    ticketType,
    columns: keepsColumns ? earlier.columns : labels,
    sourceIds: source ? union(earlier.sourceIds, [source.id]) : earlier.sourceIds,
  };
  const existing = groups.map(({ name }) => name);
  const report = {
    name: group.name,
    isNew: !groups.includes(earlier),
    ticketType,
    reason,
    existing,
  };
  return { group, groups, report };
}
