import { mainEntrance, type CheckInList } from '#shared/checkIn/checkInList';
import { doorDayOf, scopeAt, type Scope } from '#shared/checkIn/doorRules';
import type { Breakdown } from '#shared/counts/attendance';
import { daysWithArrivals } from '#shared/counts/tallies';
import { daysOfEvent } from '#shared/settings/eventDetails';
import { afterPaint } from '../ui/afterPaint';
import { call } from '../ui/bridge';
import type { LiveStore } from '../ui/liveState.svelte';

/** The list and day that the dashboard shows, and that list's breakdown of arrivals. */
export class DashboardView {
  listId = $state(mainEntrance.id);
  /** Null is all days. Undefined is the list's default: today if it resets daily, otherwise all days. */
  chosenDay = $state<string | null | undefined>();
  #fetched = $state.raw<{ listId: string; breakdown: Breakdown }>();
  #isFetching = false;
  #isStale = false;

  constructor(private readonly live: LiveStore) {}

  get list(): CheckInList {
    return (
      this.live.settings.lists.find(({ id }) => id === this.listId) ??
      this.live.settings.lists[0] ??
      mainEntrance
    );
  }

  get scope(): Scope {
    const atDoor = scopeAt(this.list.id, this.live.doorRules, this.live.now);
    return this.chosenDay === undefined ? atDoor : { ...atDoor, day: this.chosenDay };
  }

  get today(): string {
    return doorDayOf(this.live.now, this.live.doorRules);
  }

  get days(): string[] {
    const { settings } = this.live;
    const days = [...daysOfEvent(settings.event), ...daysWithArrivals(this.live.tallies)];
    return days
      .concat(this.scope.day ?? [])
      .filter((day, at, all) => all.indexOf(day) === at)
      .sort();
  }

  get breakdown(): Breakdown {
    return this.#fetched?.listId === this.list.id ? this.#fetched.breakdown : {};
  }

  /** Fetches the breakdown, one request at a time. A failure keeps the previous counts. */
  async refresh(): Promise<void> {
    this.#isStale = true;
    if (this.#isFetching) return;
    this.#isFetching = true;
    while (this.#isStale) {
      this.#isStale = false;
      const listId = this.list.id;
      const breakdown = await call('dashboard.breakdown', listId).catch(() => undefined);
      if (breakdown) this.#fetched = { listId, breakdown };
      await afterPaint();
    }
    this.#isFetching = false;
  }
}
