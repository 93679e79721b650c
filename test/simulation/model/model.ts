// What the end of a run must look like, worked out from the journal alone. Nothing in this folder
// imports the product, so a mistake there cannot cancel out here.
import type { Journal } from '../journal';
import type { EndState } from '../records';
import { checkAttendees } from './attendees';
import { familiesIn } from './families';
import { createLedger } from './ledger';
import { namesIn } from './names';
import { checkRefusals } from './refusals';
import { checkRides, type Bookings } from './rides';
import { checkScores } from './scores';
import { checkRevocations, checkSettings } from './settings';
import { checkStations } from './stations';

/** Throws at the first thing that is wrong, and else returns figures for a report. */
export function checkAgainstModel(
  journal: Journal,
  end: EndState,
  outside: { bookings: Bookings; admitted: string[] },
) {
  const ledger = createLedger(journal);
  const families = familiesIn(ledger);
  const names = namesIn(ledger, families);
  checkRefusals(end, ledger);
  checkAttendees(end, ledger, families);
  checkSettings(end, ledger);
  checkRevocations(end, ledger, outside.admitted);
  checkRides(end, ledger, names, outside.bookings);
  checkScores(end, ledger, names);
  checkStations(end);

  const atStations = ledger.entries.filter(({ by }) => by !== 'hub');
  return {
    confirmed: journal.filter((event) => event.type === 'confirmation' && !event.inDoubt).length,
    claims: atStations.length,
    excused: atStations.filter(({ mustSurvive }) => !mustSurvive).length,
    refused: end.stations.flatMap(({ attention }) => attention.refusals).length,
    attendees: end.hub.attendee.length,
    facts: ledger.on('fact').length,
  };
}
