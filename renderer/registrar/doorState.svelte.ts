import type { Attendee } from '#shared/attendees/attendee';
import { scopeAt, type Scope } from '#shared/checkIn/doorRules';
import { doorOf, type Door } from '#shared/checkIn/verdict';
import type { Doubt } from '#shared/screens/attendeeList';
import type { CheckInResult } from '#shared/screens/checkInResult';
import { second } from '#shared/time/clock';
import { call } from '../ui/bridge';
import type { Foyer } from '../ui/context';
import { errorText, t } from '../ui/messages';
import { play, type Sound } from '../ui/sounds';
import { alertsIn, overrulableIds, type Outcome } from '../verdict/outcome';

/** A verdict expires, so that an old "Welcome" is not taken for the next person's. */
const verdictDurationMs = 30 * second;

/** The desk's door, and the latest verdict there. */
export class DoorState {
  outcome = $state.raw<Outcome | null>(null);
  /** Not saved, so that a desk never starts in look-up mode, which records nothing. */
  isLookingUp = $state(false);
  #expiry?: ReturnType<typeof setTimeout>;

  constructor(private readonly foyer: Pick<Foyer, 'live' | 'toasts'>) {}

  get door(): Door {
    const { settings, preferences, doorRules } = this.foyer.live;
    return doorOf(settings.lists, preferences, doorRules);
  }

  get scope(): Scope {
    const { list, rules } = this.door;
    return scopeAt(list.id, rules, this.foyer.live.now);
  }

  /** What Enter and a scan do. */
  get action(): 'in' | 'out' | 'look-up' {
    return this.isLookingUp ? 'look-up' : this.door.direction;
  }

  get results(): CheckInResult[] {
    return this.outcome?.results ?? [];
  }

  get companions(): Attendee[] {
    return this.outcome?.companions ?? [];
  }

  get overrulable(): string[] {
    return this.outcome ? overrulableIds(this.outcome) : [];
  }

  get recorded(): { attendeeId: string; factId: string }[] {
    return this.results.flatMap(({ attendee, factId }) =>
      attendee && factId ? { attendeeId: attendee.id, factId } : [],
    );
  }

  show(outcome: Outcome | null): void {
    this.outcome = outcome;
    clearTimeout(this.#expiry);
    if (!outcome) return;
    this.#expiry = setTimeout(() => (this.outcome = null), verdictDurationMs);
    if (this.foyer.live.preferences.sound) play(this.#soundOf(outcome));
  }

  #soundOf(outcome: Outcome): Sound {
    const { failure, isLookUp, results } = outcome;
    if (failure) return 'cancelled';
    if (isLookUp) return 'tick';
    const refusal = results.find(({ factId }) => !factId)?.verdict.kind;
    if (refusal) return refusal;
    if (alertsIn(outcome, this.door, this.foyer.live.settings).length > 0) return 'alert';
    return this.door.direction === 'in' ? 'welcome' : 'goodbye';
  }

  clearIfAbout(id: string): void {
    const named = [...this.results.map(({ attendee }) => attendee), ...this.companions];
    if (named.some((attendee) => attendee?.id === id)) this.show(null);
  }

  async checkIn(ids: string[], overrule = false): Promise<void> {
    const companions = overrule ? this.companions : [];
    await this.#attempt(async () =>
      this.isLookingUp
        ? { results: await call('desk.lookUp', ids), companions, isLookUp: true }
        : { results: await call('desk.checkIn', { ids, overrule }), companions },
    );
  }

  /** Checks in a search's best match. If the match is uncertain, records nothing and resolves to the doubt. */
  async checkInTyped(id: string, query: string): Promise<Doubt | undefined> {
    let doubt: Doubt | undefined;
    await this.#attempt(async () => {
      const answer = await call('desk.checkInTyped', { id, query });
      if ('results' in answer) return { ...answer, companions: [] };
      doubt = answer.doubt;
      return null;
    });
    return doubt;
  }

  /** Resolves to false for a repeated scan, which leaves the verdict as it is. */
  scan(readings: string[]): Promise<boolean> {
    return this.#attempt(async () => {
      if (this.isLookingUp)
        return {
          results: [await call('desk.lookUpScan', readings)],
          companions: [],
          isLookUp: true,
        };
      const answer = await call('desk.scan', readings);
      return answer && { results: [answer.result], companions: answer.companions };
    });
  }

  async undo(facts = this.recorded): Promise<void> {
    if (facts.length === 0) return;
    this.show(null);
    await this.foyer.toasts.attempt(call('desk.undo', facts), () => t('registrar.undone'));
  }

  async #attempt(work: () => Promise<Outcome | null>): Promise<boolean> {
    const outcome = await work().catch((error: unknown) => ({
      results: [],
      companions: [],
      failure: errorText(error),
    }));
    if (outcome) this.show(outcome);
    return outcome !== null;
  }
}
