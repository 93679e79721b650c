import type { Attendee } from '#shared/attendees/attendee';
import { minute } from '#shared/time/clock';

/** The state of one attendee's session at the kiosk. */
export interface Visit {
  attendeeId: string;
  /** The id of the attendee whose badge is held until they have confirmed their name. */
  badgeOf?: string;
  companions: Pick<Attendee, 'id'>[];
}

/** Ends a visit whose screen has crashed. A working screen ends it much sooner. */
const maxVisitMs = 2 * minute;

/** One visit at a time. However it ends, a badge that was held is printed. */
export function createVisits(print: (attendeeId: string) => void): {
  current(): Visit | undefined;
  begin(visit: Visit): void;
  releaseBadge(): void;
  end(): void;
} {
  let current: Visit | undefined;
  let timer: NodeJS.Timeout | undefined;

  function releaseBadge(): void {
    const id = current?.badgeOf;
    if (current) current.badgeOf = undefined;
    if (id) print(id);
  }

  function end(): void {
    clearTimeout(timer);
    releaseBadge();
    current = undefined;
  }

  return {
    current: () => current,
    begin(visit) {
      end();
      current = visit;
      timer = setTimeout(end, maxVisitMs).unref();
    },
    releaseBadge,
    end,
  };
}
