import type { AttendeePatch, TicketStatus } from '#shared/attendees/attendee';
import { splitRemark } from '../../vocabulary/phrases';
import { worseStatus } from './ticket';

/** Takes a remark that stops a ticket out of the name, as in "Ada Quill (cancelled)", and returns its status. */
export function takeRemarkFromName(details: AttendeePatch): TicketStatus | undefined {
  let status: TicketStatus | undefined;
  for (const field of ['name', 'firstName', 'lastName'] as const) {
    const parts = splitRemark(details[field] ?? '');
    if (!parts) continue;
    details[field] = parts.name || null;
    status = worseStatus(status, parts.status);
  }
  return status;
}
