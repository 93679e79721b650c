import type { Attendee } from '#shared/attendees/attendee';
import { minute } from '#shared/time/clock';

/** The person who stands at the kiosk: what is still to be done for them, and what they may do. */
export interface Visit {
  /** Whose badge waits to be printed. */
  badgeOf?: string;
  companions: Pick<Attendee, 'id'>[];
}

/** The screen ends a visit much sooner. This is for one that has crashed. */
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
