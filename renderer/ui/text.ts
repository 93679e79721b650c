import type { TicketStatus } from '#shared/attendees/attendee';
import type { Role } from '#shared/protocol/roles';

export const common = {
  close: 'Close',
  cancel: 'Cancel',
  back: 'Back',
  save: 'Save',
  saved: 'Saved.',
  edit: 'Edit',
  remove: 'Remove',
  undo: 'Undo',
  tryAgain: 'Try again',
  dismiss: 'Dismiss',
  noName: 'Ticket not yet assigned',
  savedFile: (name: string | null) => name && `Saved ${name}.`,
};

export const roleNames: Record<Role, string> = {
  organiser: 'Organiser',
  registrar: 'Desk',
  'self-service': 'Self-service',
  game: 'Game',
  dashboard: 'Dashboard',
};

export const statusNames: Record<TicketStatus, string> = {
  valid: 'Valid',
  pending: 'Pending',
  cancelled: 'Cancelled',
};

export const fieldNames = {
  name: 'Name',
  preferredName: 'Preferred name',
  email: 'E-mail',
  company: 'Company',
  ticketType: 'Ticket type',
  ticketCode: 'Ticket code',
  status: 'Status',
  buyer: 'Buyer',
  buyerEmail: 'Buyer’s e-mail',
  orderNumber: 'Order',
  externalId: 'Platform’s id',
};
