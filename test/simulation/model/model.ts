// What the end of a run must look like, worked out from the journal alone. Nothing in this folder
// imports the product, so a mistake there cannot cancel out here.
import type { Journal } from '../journal';
import type { EndState } from '../records';
import { checkAttendees } from './attendees';
import { familiesIn } from './families';
import { createHistory } from './history';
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
  const history = createHistory(journal);
  const families = familiesIn(history);
  const names = namesIn(history, families);
  checkRefusals(end, history);
  checkAttendees(end, history, families);
  checkSettings(end, history);
  checkRevocations(end, history, outside.admitted);
  checkRides(end, history, names, outside.bookings);
  checkScores(end, history, names);
  checkStations(end);

  const atStations = history.entries.filter(({ by }) => by !== 'hub');
  return {
    confirmed: journal.filter((event) => event.type === 'confirmation' && !event.inDoubt).length,
    claims: atStations.length,
    excused: atStations.filter(({ mustSurvive }) => !mustSurvive).length,
    refused: end.stations.flatMap(({ attention }) => attention.refusals).length,
    attendees: end.hub.attendee.length,
    facts: history.on('fact').length,
  };
}
