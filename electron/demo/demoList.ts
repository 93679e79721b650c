import { stringify } from 'csv-stringify/sync';
import { demoTicket } from '#shared/screens/demoTicket';
import { toCodeLetters } from '#shared/protocol/joining';
import { pick, seededRandom, type Random } from '#shared/random/seededRandom';
import { day, instantOf, minute } from '#shared/time/clock';
import { madeUpPerson } from './madeUpPeople';

const ticketTypes = [
  'General',
  'General',
  'General',
  'General',
  'General',
  'Student',
  'Workshop pass',
  'Workshop pass',
  'Speaker',
  'Sponsor',
];
const diets = ['', '', '', '', 'Vegetarian', 'Vegan', 'Gluten-free', 'No nuts'];

const desks = ['North door', 'North door', 'South door', 'Self-service'];
const jobs = ['Lantern folder', 'Wick engineer', 'Head of paper', 'Glow researcher', ''];
const addOns = ['', '', '', '', 'Boat trip', 'Lantern kit'];
const alerts = ['Needs step-free access: show them the lift', 'A parcel waits behind the desk'];

export const workshops = ['Paper circuits', 'Glow ink', 'Tassel tying'];
export const lastDayPass = 'Day 3 pass';

const shifts = ['Morning', 'Afternoon', 'Evening'];

type Row = Record<string, string>;

function codeOf(length: number, random: Random): string {
  const bytes = Uint8Array.from({ length }, () => random() * 256);
  return toCodeLetters(bytes, length);
}

/** Gives a few people workshops, a rare size, or a ticket for one day. */
function withRarities(row: Row, random: Random): Row {
  const rare: Row = { Workshops: workshops.filter(() => random() < 0.03).join(', ') };
  if (random() < 0.01) rare['T-shirt size'] = 'XXL';
  if (random() < 0.2 && row['Ticket type'] === 'General' && !row['Checked in at'])
    rare['Ticket type'] = pick([lastDayPass, lastDayPass, 'Day 2 pass'], random);
  return { ...row, ...rare };
}

/** A made-up ticketing export. A third arrived in the last two hours, and half yesterday. */
function ticketRows(size: number, now: number): Row[] {
  const random = seededRandom(2026);
  const extraRandom = seededRandom(2027);
  const seen = new Set<string>();
  const rows: Row[] = [];
  let order = { number: '', buyer: '', left: 0 };

  while (rows.length < size) {
    const { name, email, company } = madeUpPerson(random);
    if (seen.has(name)) continue;
    seen.add(name);
    if (order.left-- === 0)
      order = { number: codeOf(5, random), buyer: name, left: pick([0, 0, 0, 0, 0, 1, 2], random) };
    const draw = random();
    const status = draw < 0.03 ? 'Unpaid' : draw < 0.05 ? 'Cancelled' : 'Paid';
    // The sum of two draws makes a rush that builds and then eases.
    const today =
      status === 'Paid' && random() < 0.36 ? now - (random() + random()) * 60 * minute : null;
    const cameYesterday = status === 'Paid' && extraRandom() < 0.55;
    const arrivedAt =
      today ?? (cameYesterday ? now - day - (extraRandom() + extraRandom()) * 60 * minute : null);
    rows.push({
      Name: name,
      Email: email,
      Company: company,
      'Ticket type': pick(ticketTypes, random),
      'Ticket code': `DEMO${codeOf(8, random)}`,
      Status: status,
      'Order number': order.number,
      Buyer: order.buyer,
      'Checked in at': arrivedAt ? instantOf(arrivedAt) : '',
      'Check-in desk': arrivedAt ? pick(desks, today ? random : extraRandom) : '',
      'T-shirt size': pick(['S', 'M', 'M', 'L', 'L', 'XL'], random),
      'Dietary needs': pick(diets, random),
      'Job title': pick(jobs, extraRandom),
      'Add-ons': pick(addOns, extraRandom),
      Alert: extraRandom() < 0.02 ? pick(alerts, extraRandom) : '',
    });
  }
  const { name: Name, code } = demoTicket;
  const known = {
    Name,
    Email: 'quinn@lantern.example',
    'Ticket code': code,
    Status: 'Paid',
    'Checked in at': '',
    'Ticket type': 'General',
    Alert: '',
  };
  const rareRandom = seededRandom(2029);
  const all = rows.map((row) => withRarities(row, rareRandom));
  return [...all.slice(0, -1), { ...all.at(-1), ...known }];
}

/** A made-up rota of `size` people without tickets, and a few who have bought one. */
function crewRows(size: number, tickets: Row[]): Row[] {
  const random = seededRandom(2028);
  const seen = new Set(tickets.flatMap(({ Name, Email }) => [Name, Email]));
  const withTickets = tickets.filter(({ Status }) => Status === 'Paid').slice(0, 6);
  const people = withTickets.map(({ Name = '', Email = '' }) => ({ Name, Email }));
  while (people.length < withTickets.length + size) {
    const { name, email } = madeUpPerson(random);
    if (!seen.has(name) && !seen.has(email)) people.push({ Name: name, Email: email });
    seen.add(name).add(email);
  }
  return people.map((person) => ({ ...person, Shift: pick(shifts, random) }));
}

/** The demo's two lists, as files. */
export function demoLists(
  sizes: { tickets: number; crew: number },
  now: number,
): { tickets: string; crew: string } {
  const tickets = ticketRows(sizes.tickets, now);
  const crew = crewRows(sizes.crew, tickets);
  return { tickets: stringify(tickets, { header: true }), crew: stringify(crew, { header: true }) };
}
