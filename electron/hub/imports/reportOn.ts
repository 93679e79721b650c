import type { ImportReport, ImportSummary, RowOutcome } from '#shared/imports/importReport';
import { english } from '#shared/messages/translator';
import type { Ticket } from '#electron/files/mapping/rows/ticket';
import type { FileReading } from '#electron/files/readAttendeeFile';
import type { ImportPlan } from './importPlan';
import { listChanges } from './listChanges';

const previewRows = 8;
const maxListed = 1_000;

/** Formats the reason only for rows that the report lists, since most rows of a long file are not listed. */
function withReason(row: RowOutcome): RowOutcome {
  return row.reasonMessage && !row.reason
    ? { ...row, reason: english.format(row.reasonMessage) }
    : row;
}

function summaryOf({ tickets, isArrivals, statusColumns }: FileReading): ImportSummary {
  const counts = { valid: 0, pending: 0, cancelled: 0, arrived: 0 };
  for (const { details, arrival } of tickets) {
    if (!isArrivals) counts[details.status ?? 'valid']++;
    if (arrival) counts.arrived++;
  }
  return {
    kind: isArrivals ? 'arrivals' : 'attendees',
    ...counts,
    statusColumns,
    shop: tickets[0]?.shop?.shopName,
  };
}

function previewOf({ row, details, arrival }: Ticket): ImportReport['firstRows'][number] {
  const { name = null, email = null, company = null } = details;
  const { ticketType = null, ticketCode = null, status = 'valid' } = details;
  return { row, name, email, company, ticketType, ticketCode, status, arrived: arrival !== null };
}

export function reportOn(
  reading: FileReading,
  plan: ImportPlan,
  applied: boolean,
  everyRow: boolean,
): ImportReport {
  const rows = [...plan.outcomes, ...reading.skipped].sort((a, b) => a.row - b.row);
  const having = (wanted: RowOutcome['outcome']): RowOutcome[] =>
    rows.filter(({ outcome }) => outcome === wanted);
  const limit = everyRow ? undefined : maxListed;
  const { file, columns } = reading;
  const questions = [...reading.questions, ...(plan.questions ?? [])];
  const noteMessages = [...reading.notes, ...plan.notes];
  return {
    applied,
    summary: summaryOf(reading),
    file,
    columns,
    questions,
    notes: noteMessages.map((note) => english.format(note)),
    noteMessages,
    firstRows: reading.tickets.slice(0, previewRows).map(previewOf),
    counts: {
      new: having('new').length,
      changed: having('changed').length,
      unchanged: having('unchanged').length,
      skipped: having('skipped').length,
      missing: plan.missing.length,
    },
    skipped: having('skipped').slice(0, limit).map(withReason),
    missing: plan.missing.slice(0, limit).map(({ number, name }) => ({ number, name })),
    missingCancelled: plan.missingCancelled,
    group: plan.chosen?.report,
    changes: listChanges(plan),
    answers: reading.answers,
    rows: everyRow ? rows.map(withReason) : undefined,
  };
}
