import type { Scope } from '#shared/checkIn/doorRules';
import type { AttendeeFilter } from '#shared/counts/tallies';
import type { ListPage, ListQuery, ListRow } from '#shared/screens/attendeeList';
import type { KeyboardScanner } from '../../scanning/keyboardScanner';
import { call } from '../../ui/bridge';

/** Rows fetched beyond each end of what is in view. */
const margin = 12;

/** The part of the list that is in view. The whole list never comes to the page. */
export class AttendeeList {
  query = $state('');
  filter = $state<AttendeeFilter>('all');
  ticketType = $state<string | null>(null);
  /** The latest answer, with the question that it answers. */
  page = $state.raw<(ListPage & ListQuery) | null>(null);

  #view = { first: 0, count: 12 };
  #asking: Promise<void> | undefined;
  #isStale = false;
  /** How often the attendees have changed. */
  #revision = 0;
  /** The question that `page` answers, and at which revision. */
  #answered = '';

  constructor(
    private readonly scope: () => Scope,
    private readonly onFailure: (error: unknown) => void,
    private readonly scanner: Pick<KeyboardScanner, 'quiet'>,
  ) {}

  get firstInView(): number {
    return this.#view.first;
  }

  rowAt(index: number): ListRow | undefined {
    return this.page?.rows[index - this.page.offset];
  }

  indexOf(id: string | undefined): number {
    const at = this.page?.rows.findIndex(({ attendee }) => attendee.id === id) ?? -1;
    return at === -1 ? -1 : at + (this.page?.offset ?? 0);
  }

  /** Says which rows are in view, and fetches more before their edge is reached. */
  async look(first: number, count = this.#view.count): Promise<void> {
    this.#view = { first, count };
    const end = Math.min(first + count + margin / 2, this.page?.total ?? 0) - 1;
    const isCovered = end < 0 || (this.rowAt(Math.max(0, first - margin / 2)) && this.rowAt(end));
    await (isCovered ? this.#asking : this.#request());
  }

  restart(): Promise<void> {
    this.#view.first = 0;
    return this.#request();
  }

  /** For when the attendees have changed. */
  refresh(): Promise<void> {
    this.#revision++;
    return this.#request();
  }

  #question(): ListQuery {
    const { first, count } = this.#view;
    const offset = Math.max(0, first - margin);
    const { query, filter, ticketType } = this;
    const limit = first - offset + count + margin;
    return { query, filter, ticketType, ...this.scope(), offset, limit };
  }

  #keyOf(question: ListQuery): string {
    return JSON.stringify([question, this.#revision]);
  }

  /** As when a scan's keys have been taken back. Fetching the same rows again would delay its verdict. */
  #isAnswered(): boolean {
    return this.#keyOf(this.#question()) === this.#answered;
  }

  /** One request at a time. Whatever changes meanwhile is asked for once, afterwards. */
  async #request(): Promise<void> {
    this.#isStale = true;
    await (this.#isAnswered() ? this.#asking : (this.#asking ??= this.#ask()));
  }

  async #ask(): Promise<void> {
    try {
      while (this.#isStale && !this.#isAnswered()) {
        this.#isStale = false;
        const question = this.#question();
        const key = this.#keyOf(question);
        const answer = await call('desk.list', question);
        // The first keys of a scan look like typing. Their results would flicker, and delay the verdict.
        await this.scanner.quiet();
        if (question.query !== this.query) this.#isStale = true;
        else [this.page, this.#answered] = [{ ...question, ...answer }, key];
      }
    } catch (error) {
      this.onFailure(error);
    } finally {
      this.#asking = undefined;
    }
  }
}
