import type { Attendee } from '../attendees/attendee';
import type { DoorRules } from '../checkIn/doorRules';
import { limitsOf, type ValidWhen } from '../checkIn/validity';

export interface TicketContent extends Pick<
  Attendee,
  'name' | 'company' | 'ticketType' | 'addOns'
> {
  code: string;
  valid: ValidWhen[];
}

/** Nothing is made or sent in bulk for a ticket that is cancelled, or not yet assigned. */
export const holdsTicket = ({ name, status }: Attendee): boolean =>
  name !== null && status !== 'cancelled';

export const needsTicket = (attendee: Attendee): boolean =>
  holdsTicket(attendee) && attendee.ticketCode === null;

/** Whether their code is one that a desk gave, and so one that no shop has sent them. */
export const hasOwnTicket = ({ history = [], ticketCode }: Attendee): boolean =>
  history.some(({ kind }) => kind === 'ticket') && history.some(({ code }) => code === ticketCode);

export function ticketFor(attendee: Attendee, rules: DoorRules): TicketContent {
  const { id, name, company, ticketType, ticketCode, addOns } = attendee;
  return {
    name,
    company,
    ticketType,
    addOns,
    code: ticketCode ?? id,
    valid: limitsOf(attendee, rules),
  };
}
