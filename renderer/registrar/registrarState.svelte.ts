import { createContext, tick } from 'svelte';
import { SvelteSet } from 'svelte/reactivity';
import type { Attendee } from '#shared/attendees/attendee';
import type { AttendeeFilter } from '#shared/counts/tallies';
import { maxSelected, type Doubt } from '#shared/screens/attendeeList';
import { afterPaint } from '../ui/afterPaint';
import { call } from '../ui/bridge';
import type { Foyer } from '../ui/context';
import { t } from '../ui/messages';
import { play } from '../ui/sounds';
import { AttendeeList } from './list/attendeeList.svelte';
import { DoorState } from './doorState.svelte';

export type RegistrarDialog =
  | { kind: 'new'; name: string }
  | { kind: 'edit' | 'erase' | 'note'; attendee: Attendee }
  | { kind: 'attention' }
  | { kind: 'shortcuts' };

/** A second Enter within this time is key bounce or a scanner's line feed, and does not confirm a doubt. */
const minReadingMs = 300;

/** The state of the check-in screen: the search, the cursor, the selection and the open dialog. */
export class RegistrarState {
  readonly door: DoorState;
  readonly list: AttendeeList;
  readonly selected = new SvelteSet<string>();
  /** The attendee in the details pane. */
  shown = $state.raw<Attendee | null>(null);
  /** The attendee whom Enter checks in. An id, since other desks' changes shift the rows' indexes. */
  cursorId = $state<string | undefined>();
  dialog = $state.raw<RegistrarDialog | null>(null);
  /** Set when Enter found an uncertain match, which the registrar must confirm. */
  doubt = $state.raw<(Doubt & { query: string; askedAt: number }) | null>(null);
  /** Set by the components that are on the screen. */
  view: {
    focusSearch?(): void;
    scrollTo?(index: number, align: 'nearest' | 'center' | 'start'): void;
  } = {};
  #searching: Promise<void> = Promise.resolve();
  /** Whether the cursor was placed by a search, as opposed to by the registrar. */
  #isBestMatch = false;

  constructor(private readonly foyer: Pick<Foyer, 'live' | 'toasts' | 'scanner'>) {
    this.door = new DoorState(foyer);
    this.list = new AttendeeList(
      () => this.door.scope,
      (error) => foyer.toasts.fail(error),
      foyer.scanner,
    );
  }

  /** Whether the details pane shows an attendee who is not in the verdict. The verdict is then hidden. */
  get showsSomeoneElse(): boolean {
    const { shown, door } = this;
    if (!shown || !door.outcome || door.outcome.failure) return false;
    return !door.results.some(({ attendee }) => attendee?.id === shown.id);
  }

  /** Fetches what is on the screen again, because attendees have changed. */
  async refresh(): Promise<void> {
    // Lets a new verdict paint before the rows are redrawn.
    if (this.list.page) await afterPaint();
    await this.list.refresh();
    const id = this.shown?.id;
    if (!id) return;
    const fresh =
      this.list.rowAt(this.list.indexOf(id))?.attendee ??
      (await call('desk.get', { id }).catch(() => null));
    if (this.shown?.id === id) this.shown = fresh;
    if (fresh?.erased) this.door.clearIfAbout(id);
  }

  search(query: string, filter: AttendeeFilter = this.list.filter): Promise<void> {
    Object.assign(this.list, { query, filter });
    // With nothing typed there is no best match, so a stray Enter checks nobody in.
    // With a query, the old cursor stays until the results arrive. Enter waits for them.
    if (!query.trim()) this.cursorId = undefined;
    this.view.scrollTo?.(0, 'start');
    this.doubt = null;
    return (this.#searching = this.list.restart().then(() => {
      if (!this.list.query.trim()) return;
      // After a failed search, the rows on screen are the previous query's, and must not get the cursor.
      const best = this.list.page?.query === this.list.query && this.list.rowAt(0)?.attendee;
      if (best) this.moveCursorTo(best, { isBestMatch: true });
      else this.cursorId = undefined;
    }));
  }

  moveCursorTo(attendee: Attendee, { isBestMatch = false } = {}): void {
    this.#isBestMatch = isBestMatch;
    if (!this.doubt?.candidates.some(({ id }) => id === attendee.id)) this.doubt = null;
    this.shown = attendee;
    this.cursorId = attendee.id;
  }

  async move(step: number): Promise<void> {
    await this.#searching;
    const from = this.list.indexOf(this.cursorId);
    const last = (this.list.page?.total ?? 0) - 1;
    const index = from === -1 ? this.list.firstInView : Math.max(0, Math.min(last, from + step));
    if (!this.list.rowAt(index)) await this.list.setViewport(index);
    const row = this.list.rowAt(index);
    if (row) this.moveCursorTo(row.attendee);
    this.view.scrollTo?.(index, 'nearest');
  }

  toggle(id: string): void {
    if (this.selected.delete(id)) return;
    if (this.selected.size < maxSelected) this.selected.add(id);
    else this.foyer.toasts.fail(t('registrar.selection.tooMany', { max: maxSelected }));
  }

  async toggleAndMove(step: number): Promise<void> {
    await this.#searching;
    if (!this.cursorId) await this.move(step);
    if (this.cursorId) this.toggle(this.cursorId);
    await this.move(step);
  }

  /**
   * Handles Enter: waits for the search's results, then checks in the selection or the attendee at
   * the cursor.
   */
  async checkInChosen(pressedAt = performance.now()): Promise<void> {
    await this.#searching;
    const { cursorId, doubt, list, door } = this;
    if (this.selected.size > 0) return this.checkIn([...this.selected]);
    if (!cursorId) return;
    const isAnswer = doubt && pressedAt - doubt.askedAt >= minReadingMs;
    if (!this.#isBestMatch || isAnswer || door.isLookingUp) return this.checkIn([cursorId]);
    if (doubt) return;

    const { query } = list;
    const found = await door.checkInTyped(cursorId, query);
    if (!found) return this.#afterVerdict([cursorId], query);
    if (query !== list.query) return;
    this.doubt = { ...found, query, askedAt: performance.now() };
    if (this.foyer.live.preferences.sound) play('tick');
  }

  /** Resolves to false for a repeated scan. */
  async scan(readings: string[]): Promise<boolean> {
    if (!(await this.door.scan(readings))) return false;
    this.shown = this.door.results[0]?.attendee ?? null;
    // The scan replaces the doubt, so Enter must no longer check in its candidate.
    if (this.doubt) this.cursorId = undefined;
    this.doubt = null;
    return true;
  }

  /** The verdict's main button: admits the refused attendees anyway, or else checks in the companions. */
  async admitOffered(): Promise<void> {
    if (this.showsSomeoneElse || this.doubt) return;
    const { overrulable, companions } = this.door;
    if (overrulable.length > 0) await this.checkIn(overrulable, true);
    else if (companions.length > 0) await this.checkIn(companions.map(({ id }) => id));
  }

  async checkIn(ids: string[], overrule = false): Promise<void> {
    const { query } = this.list;
    await this.door.checkIn(ids, overrule);
    await this.#afterVerdict(ids, query);
  }

  async #afterVerdict(ids: string[], query: string): Promise<void> {
    const [only, another] = this.door.results;
    this.doubt = null;
    // A changed query means that the registrar is already typing the next name, which must be left alone.
    const isQueryUnchanged = query === this.list.query;
    if (only && isQueryUnchanged) this.shown = another ? null : only.attendee;
    this.view.focusSearch?.();
    if (this.door.recorded.length === 0) return;
    for (const id of ids) this.selected.delete(id);
    if (!isQueryUnchanged) return;
    this.cursorId = undefined;
    if (query) await this.search('');
  }

  /** Clears the search and the filters, and scrolls to an attendee. */
  async reveal(id: string): Promise<void> {
    Object.assign(this.list, { query: '', filter: 'all', ticketType: null });
    this.doubt = null;
    this.cursorId = undefined;
    const index = await call('desk.placeOf', { id });
    await Promise.all([this.list.setViewport(Math.max(0, index - 4)), this.list.refresh()]);
    this.shown = this.list.rowAt(this.list.indexOf(id))?.attendee ?? null;
    await tick();
    this.view.scrollTo?.(index, 'center');
  }

  async closeDialog(): Promise<void> {
    this.dialog = null;
    // A modal dialog blocks focus until it has left the DOM.
    await tick();
    this.view.focusSearch?.();
  }

  async remove({ id, name }: Attendee): Promise<void> {
    const { toasts } = this.foyer;
    const undo = { label: t('common.undo'), run: () => call('desk.undelete', { id }) };
    await toasts.attempt(
      call('desk.delete', { id }).then(() =>
        toasts.say(t('registrar.details.deleted', { name: name ?? t('common.noName') }), undo),
      ),
    );
    this.selected.delete(id);
    this.cursorId = undefined;
    this.doubt = null;
    this.view.focusSearch?.();
  }

  /** Erases an attendee, and clears them from the screen. Rejects on failure, for the dialog to show. */
  async erase({ id }: Attendee): Promise<void> {
    const { toasts } = this.foyer;
    await call('desk.erase', { id });
    this.door.clearIfAbout(id);
    this.selected.delete(id);
    this.shown = null;
    // A toast may contain the erased name or ticket code.
    toasts.clear();
    toasts.say(t('registrar.erase.done'));
    await Promise.all([this.search(''), this.closeDialog()]);
  }
}

export const [useRegistrar, provideRegistrar] = createContext<RegistrarState>();
