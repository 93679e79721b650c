import { z } from 'zod';
import { publishedAttendeeSchema } from '#shared/attendees/publishedAttendee';
import { message } from '#shared/messages/message';
import { messageOf, parseInput } from '#shared/protocol/problem';
import { zonedTimesIn } from '#shared/time/eventTime';
import { exportTable } from '../writing/exportTable';
import { unusable } from './workbook';

/** Reads Foyer's own JSON export, as the table that its CSV export would have been. */
export function readJsonExport(text: string): string[][] {
  try {
    const attendees = parseInput(z.array(publishedAttendeeSchema), JSON.parse(text));
    return exportTable(attendees, zonedTimesIn('UTC'));
  } catch (error) {
    const reason = messageOf(error).replace(/\.$/, '');
    throw unusable(message('problem.file.foreignJson', { reason }), error);
  }
}
