import { createContext, tick } from 'svelte';
import type { Attendee } from '#shared/attendees/attendee';
import { scopeAt } from '#shared/checkIn/doorRules';
import { periodAt } from '#shared/checkIn/stays';
import { doorOf, type Door } from '#shared/checkIn/verdict';
import type { FilterScope } from '#shared/counts/tallies';
import { isWholeRecord, maxSelected, type ListFilter } from '#shared/screens/attendeeList';
import { second } from '#shared/time/clock';
import { afterPaint } from '../ui/afterPaint';
import { call } from '../ui/bridge';
import type { Foyer } from '../ui/context';
import { errorText, t } from '../ui/messages';
import { play } from '../ui/sounds';
import { passedIn, type Outcome, type Passed } from '../verdict/outcome';
import { askStation } from './askStation';
import { sayWristbandGiven } from './codes/sayWristbandGiven';
import { aimOf, cursorIdOf, idleDesk, type Card, type Desk, type Waiting } from './desk/desk';
import type { Answer, DeskEvent, Effect } from './desk/events';
import { step } from './desk/step';
import { AttendeeList } from './list/attendeeList.svelte';
import { LatestBulkChange } from './list/latestBulkChange.svelte';
import { soundOf } from '../verdict/verdictSound';

export type PersonDialog =
  'edit' | 'erase' | 'note' | 'pay' | 'wristband' | 'replace-badge' | 'certificate';

export type RegistrarDialog =
  | { kind: 'new'; name: string }
  | { kind: PersonDialog; attendee: Attendee }
  | { kind: 'merge'; attendee: Attendee; other?: Attendee }
  | { kind: 'several'; isOfFilter: boolean }
  | { kind: 'attention' }
  | { kind: 'cash-box' }
  | { kind: 'shortcuts' };

/** A verdict expires, so that an old "Welcome" is not taken for the next person's. */
const verdictDurationMs = 30 * second;

/** Runs the desk's state machine for the check-in screen: it holds the state, and carries out the effects. */
export class RegistrarState {
  readonly list: AttendeeList;
  readonly bulk: LatestBulkChange;
  desk = $state.raw<Desk>(idleDesk);
  dialog = $state.raw<RegistrarDialog | null>(null);
  /** Set by the components that are on the screen. */
  view: {
    focusSearch?(): void;
    scrollTo?(index: number, align: 'nearest' | 'center' | 'start'): void;
    onScanAnswered?(): void;
  } = {};

  /** The latest fetch of the shown attendee's record. */
  #fetchingDetails: Promise<void> | undefined;

  // Parts of the desk, so that a component is drawn again only when its part changes.
  readonly search = $derived(this.desk.search);
  readonly card = $derived(this.desk.card);
  readonly shown = $derived(this.desk.shown);
  /** The whole record of whoever is shown. Null while it is being fetched. */
  readonly details = $derived(this.shown && isWholeRecord(this.shown) ? this.shown : null);
  readonly ticked = $derived(this.desk.ticks.ids);
  readonly isLookingUp = $derived(this.desk.isLookingUp);
  readonly cursorId = $derived(cursorIdOf(this.desk));
  readonly aim = $derived(aimOf(this.desk).at);

  constructor(private readonly foyer: Pick<Foyer, 'live' | 'toasts' | 'scanner'>) {
    this.bulk = new LatestBulkChange(foyer.toasts);
    this.list = new AttendeeList(() => ({ ...this.search, ...this.scope }), foyer.scanner, {
      onPage: (page) => this.send({ type: 'listed', page }),
      onFailure: (error) => {
        foyer.toasts.fail(error);
        this.send({ type: 'listed', page: null });
      },
    });
    // The station fetches the first rows while the screen is still being built.
    void this.list.restart();
  }

  get door(): Door {
    const { settings, preferences, doorRules } = this.foyer.live;
    return doorOf(settings.lists, preferences, doorRules);
  }

  get scope(): FilterScope {
    const { list, rules } = this.door;
    const { now } = this.foyer.live;
    const { listId, ...period } = periodAt(list.id, rules, now);
    return { ...scopeAt(listId, rules, now), period };
  }

  /** Whom the list shows, leaving aside what is typed. */
  get listFilter(): ListFilter {
    const { query, ...filters } = this.search;
    return { ...filters, ...this.scope };
  }

  /** What Enter and a scan do. */
  get action(): 'in' | 'out' | 'look-up' {
    return this.isLookingUp ? 'look-up' : this.door.direction;
  }

  send(event: DeskEvent): void {
    const [desk, ...effects] = step(this.desk, event);
    const lacksDetails = desk.shown && desk.shown !== this.desk.shown && !isWholeRecord(desk.shown);
    this.desk = desk;
    for (const effect of effects) this.#carryOut(effect);
    if (!lacksDetails) return;
    // A search's rows are drawn before the details of its best match.
    this.#fetchingDetails =
      event.type === 'listed'
        ? afterPaint().then(() => this.#fetchDetails())
        : this.#fetchDetails();
  }

  /** For a key that acts on whoever is shown, which may be pressed before their record has come. */
  async withDetails(act: (attendee: Attendee) => unknown): Promise<void> {
    const id = this.shown?.id;
    if (!this.details) await this.#fetchingDetails;
    if (this.details && this.details.id === id) act(this.details);
  }

  async #fetchDetails(): Promise<void> {
    const id = this.shown?.id;
    if (!id) return;
    const attendee = await call('desk.get', { id }).catch(() => null);
    this.send(attendee?.erased ? { type: 'removed', id } : { type: 'refreshed', id, attendee });
  }

  #carryOut(effect: Effect): void {
    switch (effect.do) {
      case 'ask':
        return void this.#ask(effect.request);
      case 'fetch-rows':
        this.view.scrollTo?.(0, 'start');
        return void this.list.restart();
      case 'scroll':
        if (!this.list.rowAt(effect.index)) void this.list.setViewport(effect.index);
        return this.view.scrollTo?.(effect.index, 'nearest');
      case 'focus-search':
        return this.view.focusSearch?.();
      case 'announce':
        if (effect.isOfScan) this.view.onScanAnswered?.();
        return this.#announce(effect.card);
      case 'say':
        return effect.what === 'nothing-to-undo'
          ? this.foyer.toasts.say(t('registrar.undo.nothing'))
          : this.foyer.toasts.fail(t('registrar.selection.tooMany', { max: maxSelected }));
    }
  }

  /** A fresh wristband that is scanned while someone's "Welcome" is on the screen is theirs. */
  async #answerTo(request: Waiting): Promise<Answer> {
    const { inUse, prefix } = this.foyer.live.settings.wristbands;
    const [passed, another] = this.card?.kind === 'verdict' ? passedIn(this.card.outcome) : [];
    const isInView = passed && !another && passed.attendee.id === this.shown?.id;
    if (!inUse || !prefix || request.kind !== 'scan' || this.action !== 'in' || !isInView)
      return askStation(request);
    const code = await call('desk.offerWristband', {
      id: passed.attendee.id,
      readings: request.readings,
    });
    if (code === null) return askStation(request);
    // Whoever reads the message may act on the record at once, so it must show the wristband by then.
    await this.#fetchDetails();
    sayWristbandGiven(passed.attendee, code, this.foyer);
    return null;
  }

  async #ask(request: Waiting): Promise<void> {
    const answer = await this.#answerTo(request).catch((error: unknown): Answer => {
      if (request.kind !== 'undo')
        return { results: [], companions: [], failure: errorText(error) };
      this.foyer.toasts.fail(error);
      return null;
    });
    if (answer && 'handedOut' in answer && this.foyer.live.preferences.sound) play('tick');
    if (answer && 'undone' in answer) this.#offerRedo(answer.undone);
    if (request.kind === 'scan' && answer && 'results' in answer && answer.reading)
      this.foyer.scanner.takeBack(answer.reading);
    this.send({ type: 'answered', answer, at: performance.now() });
  }

  #offerRedo(passed: Passed[]): void {
    const name = passed[0]?.attendee.name ?? t('common.noName');
    const { listId } =
      passed[0]?.attendee.checkIns.find(({ id }) => id === passed[0]?.factId) ?? {};
    const handOut = this.foyer.live.lists.find(({ id, handOut }) => handOut && id === listId);
    const text =
      handOut && passed.length === 1
        ? t('registrar.undo.handOut', { name, list: handOut.name })
        : t('registrar.undo.done', { name, others: passed.length - 1 });
    this.foyer.toasts.say(text, {
      label: t('registrar.undo.redo'),
      run: () => this.send({ type: 'redo', passed }),
    });
  }

  #announce(card: Card): void {
    const { preferences, settings } = this.foyer.live;
    if (card.kind === 'question') return preferences.sound ? play('tick') : undefined;
    const { outcome } = card;
    setTimeout(() => this.send({ type: 'dismiss', card }), verdictDurationMs);
    if (preferences.sound && !outcome.isRepeat)
      play(soundOf(outcome, outcome.door ?? this.door, settings));
  }

  /** Fetches what is on the screen again, because attendees have changed. */
  async refresh(): Promise<void> {
    // Lets a new verdict paint before the rows are redrawn.
    if (this.list.page) await afterPaint();
    await Promise.all([this.list.refresh(), this.#fetchDetails()]);
  }

  /** Closes the dialog, clears the search and the filters, and scrolls to an attendee. */
  async reveal(attendee: Attendee, outcome?: Outcome): Promise<void> {
    this.send({ type: 'reveal', attendee, outcome });
    const [index] = await Promise.all([call('desk.placeOf', attendee), this.closeDialog()]);
    await Promise.all([this.list.setViewport(Math.max(0, index - 4)), this.list.refresh()]);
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
      call('desk.delete', { id }).then(() => {
        this.send({ type: 'removed', id });
        toasts.say(t('registrar.details.deleted', { name: name ?? t('common.noName') }), undo);
      }),
    );
    this.view.focusSearch?.();
  }

  /** Erases an attendee, and clears them from the screen. Rejects on failure, for the dialog to show. */
  async erase({ id }: Attendee): Promise<void> {
    const { toasts } = this.foyer;
    await call('desk.erase', { id });
    this.send({ type: 'removed', id });
    // The search field or a toast may contain the erased name or ticket code.
    this.send({ type: 'search', change: { query: '' } });
    toasts.clear();
    toasts.say(t('registrar.erase.done'));
    await this.closeDialog();
  }
}

export const [useRegistrar, provideRegistrar] = createContext<RegistrarState>();
