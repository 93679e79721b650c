import { columns, fields } from '../journal';
import type { Family } from './families';
import { anyMustSurvive, type Entry, type History } from './history';
import { precedes, winningValues } from './order';
import { mayBeKeptAsPending } from './refusals';
import { checkCancellation, statusesAfterPayments } from './statuses';
import { ensure, ensureOneOf } from './violation';

const fillableFields = ['preferredName', 'company', 'ticketType', ...columns];

const mayBeLost = (entry: Entry) => ({ ...entry, mustSurvive: false });

/**
 * What a field may hold. After a single merge that is as exact as without one. After several, it
 * depends on which reached the hub first, so the duplicates' values are allowed and not required.
 */
function allowedValues(attendee, field: string, family: Family, onlyMerge?: Entry) {
  const own = family.entries(field).filter(({ subject }) => subject === attendee.id);
  const isBlank = own.every(({ byHand }) => byHand);
  const blank = isBlank ? [field === 'deleted' ? false : null] : [];
  if (field === 'deleted' || field === 'ticketCode') return winningValues(own, ...blank);

  const theirs = family.entries(field).filter(({ subject }) => subject !== attendee.id);
  const laterCorrections = theirs
    .filter((entry) => entry.byHand && !family.merges.every((merge) => precedes(entry, merge)))
    .map((entry) => (onlyMerge && precedes(onlyMerge, entry) ? entry : mayBeLost(entry)));
  // A walk-in who has gained a ticket's code is that ticket's holder to the next import.
  const laterImports = theirs.filter(({ by }) => by === 'hub' && attendee.source === 'walk-in');
  const writes = [...own, ...laterCorrections, ...laterImports.map(mayBeLost)];
  if (!isBlank || !fillableFields.includes(field)) return winningValues(writes, ...blank);
  return winningValues(writes, ...winningValues(onlyMerge ? theirs : theirs.map(mayBeLost), null));
}

function checkCodes({ id, ticketCode, otherCodes }, members: string[], family: Family) {
  const codes = [ticketCode, ...otherCodes].filter(Boolean);
  const given = family.entries('ticketCode');
  const entries = family.entries('entry').map(({ value }) => value);
  const withdrawn = entries.flatMap(({ withdraws = [] }) => withdraws);
  for (const code of codes)
    ensure(
      given.some(({ value }) => value === code) || entries.some((entry) => entry.code === code),
      `${id} has the strange code ${code}`,
      given,
    );
  for (const member of members) {
    const theirs = given.filter(({ subject }) => subject === member);
    const isKept = winningValues(theirs).some(
      (code) => codes.includes(code) || withdrawn.includes(code),
    );
    ensure(isKept || !anyMustSurvive(theirs), `The code of ${member} is lost`, given);
  }
}

/** Each field of an attendee into whom the other `members` have been merged. */
export function checkDetails(attendee, members: string[], family: Family, history: History) {
  const { id } = attendee;
  const onlyMerge =
    family.merges.length === 1 && members.length === 2 ? family.merges[0] : undefined;
  if (onlyMerge) ensureOneOf('The attendee who was kept', id, [onlyMerge.value], [onlyMerge]);

  const [registration] = history.about(id, 'registered');
  ensureOneOf(`The source of ${id}`, attendee.source, [registration!.value]);
  // The shop never gives a ticket to someone else, and a transfer would excuse the loss of corrections.
  ensure(!attendee.stamps.transferred, `The ticket of ${id} was transferred`, family.entries());
  for (const field of [...fields, 'deleted']) {
    let allowed = allowedValues(attendee, field, family, onlyMerge);
    const isUncorrected = !anyMustSurvive(history.about(id, field).filter(({ byHand }) => byHand));
    if (field === 'status' && isUncorrected && mayBeKeptAsPending(registration!, history))
      allowed.push('pending');
    if (field === 'status') allowed = statusesAfterPayments(id, allowed, family, history);
    const evidence = [...family.entries(field), ...family.merges];
    ensureOneOf(`The ${field} of ${id}`, attendee[field], allowed, evidence);
  }
  for (const column of columns) {
    const allowed = allowedValues(attendee, column, family, onlyMerge);
    const evidence = [...family.entries(column), ...family.merges];
    ensureOneOf(`The ${column} of ${id}`, attendee.extras[column] ?? null, allowed, evidence);
  }
  checkCancellation(attendee, family);
  checkCodes(attendee, members, family);
}
