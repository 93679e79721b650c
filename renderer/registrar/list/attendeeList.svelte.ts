import type { Scope } from '#shared/checkIn/doorRules';
import type { ListQuery, ListRow } from '#shared/screens/attendeeList';
import type { KeyboardScanner } from '../../scanning/keyboardScanner';
import { call } from '../../ui/bridge';
import type { Page, Search } from '../desk/desk';

/** Rows fetched beyond each end of what is in view. */
const margin = 12;

/** The rows in and near the viewport. The renderer never loads the whole attendee list. */
export class AttendeeList {
  /** The latest rows, with the query that they were fetched for. */
  page = $state.raw<Page | null>(null);

  #viewport = { first: 0, count: 12 };
  #inFlight: Promise<void> | undefined;
  #isStale = false;
  /** Goes up whenever attendees change. */
  #revision = 0;
  /** Identifies the query and revision that `page` was fetched for. */
  #loadedKey = '';

  constructor(
    private readonly wanted: () => Search & Scope,
    private readonly scanner: Pick<KeyboardScanner, 'burstEnded'>,
    private readonly listener: { onPage(page: Page): void; onFailure(error: unknown): void },
  ) {}

  get firstInView(): number {
    return this.#viewport.first;
  }

  rowAt(index: number): ListRow | undefined {
    return this.page?.rows[index - this.page.offset];
  }

  indexOf(id: string | undefined): number {
    const at = this.page?.rows.findIndex(({ attendee }) => attendee.id === id) ?? -1;
    return at === -1 ? -1 : at + (this.page?.offset ?? 0);
  }

  /** Sets the rows in view, and fetches more when the viewport nears the edge of the loaded page. */
  async setViewport(first: number, count = this.#viewport.count): Promise<void> {
    this.#viewport = { first, count };
    const end = Math.min(first + count + margin / 2, this.page?.total ?? 0) - 1;
    const isCovered = end < 0 || (this.rowAt(Math.max(0, first - margin / 2)) && this.rowAt(end));
    await (isCovered ? this.#inFlight : this.#load());
  }

  restart(): Promise<void> {
    this.#viewport.first = 0;
    return this.#load();
  }

  /** Fetches the rows again, after attendees have changed. */
  refresh(): Promise<void> {
    this.#revision++;
    return this.#load();
  }

  #currentQuery(): ListQuery {
    const { first, count } = this.#viewport;
    const offset = Math.max(0, first - margin);
    const limit = first - offset + count + margin;
    return { ...this.wanted(), offset, limit };
  }

  #keyOf(request: ListQuery): string {
    return JSON.stringify([request, this.#revision]);
  }

  /** True once a scan's keys are removed from the search field. Fetching again would delay the verdict. */
  #isLoaded(): boolean {
    return this.#keyOf(this.#currentQuery()) === this.#loadedKey;
  }

  /** Keeps one request in flight. Changes made meanwhile cause a single further request. */
  async #load(): Promise<void> {
    this.#isStale = true;
    await (this.#isLoaded() ? this.#inFlight : (this.#inFlight ??= this.#fetch()));
  }

  async #fetch(): Promise<void> {
    try {
      while (this.#isStale && !this.#isLoaded()) {
        this.#isStale = false;
        const request = this.#currentQuery();
        const key = this.#keyOf(request);
        const answer = await call('desk.list', request);
        // A scan's first keys look like typing. Showing rows for them would flicker, and delay the verdict.
        await this.scanner.burstEnded();
        if (request.query !== this.wanted().query) this.#isStale = true;
        else {
          [this.page, this.#loadedKey] = [{ ...request, ...answer }, key];
          this.listener.onPage(this.page);
        }
      }
    } catch (error) {
      this.listener.onFailure(error);
    } finally {
      this.#inFlight = undefined;
    }
  }
}
