// The journal is all that the model is told: what was confirmed, when, and what was lost for good.

/** One thing that a screen or an API call said was now so, such as "Ada's company is Acme". */
export interface Claim {
  /** The id of an attendee, ride, score or station, or else `settings` or `lists`. */
  subject: string;
  topic: string;
  value;
  /** A desk's correction, as opposed to what a file or a registration said. */
  byHand?: boolean;
  /** Where the claim is not that of the station which confirmed it. */
  by?: string;
  /** Whatever else the screen showed that bears on the outcome. */
  context?;
}

export interface Confirmation {
  type: 'confirmation';
  /** A station's name, or `hub` for an API call. */
  by: string;
  /** The true time. The two differ only where no machine could have known it exactly. */
  earliest: number;
  latest: number;
  /** The marks that the screen showed beforehand, of the records in question. */
  saw: string[];
  claims: Claim[];
  /** The station was killed before it could confirm, so this may or may not have happened. */
  inDoubt?: boolean;
}

/** Machines are gone for good, or the hub has been put back to a backup. */
interface Loss {
  type: 'loss';
  at: number;
  machines: string[];
  /** The marks in the backup, and on the screens that are left. */
  stillShown: string[];
}

export type Journal = (Confirmation | Loss | { type: 'hub killed'; at: number })[];

/** How a claim is recognised on a screen. A fact keeps its mark when it moves to another attendee. */
export function markOf({ subject, topic, value, byHand }: Claim) {
  if (topic === 'fact' || topic === 'entry') return `${topic} ${value.id}`;
  return `${subject} ${topic} ${byHand ? 'corrected to' : 'is'} ${JSON.stringify(value)}`;
}

/** The details of an attendee that the simulation writes. */
export const fields = [
  'name',
  'preferredName',
  'email',
  'company',
  'ticketType',
  'ticketCode',
  'status',
  'validUntil',
];

/** The headers of the columns that desks edit. The shop's files have none of them. */
export const columns = ['Diet', 'Seat'];

export const claimsAbout = (subject: string, values: object): Claim[] =>
  Object.entries(values)
    .filter(([, value]) => value !== undefined)
    .map(([topic, value]) => ({ subject, topic, value }));
