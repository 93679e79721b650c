import type { Attendee } from '#shared/attendees/attendee';
import { canOverrule, doorOf, type Door } from '#shared/checkIn/verdict';
import type { CheckInResult } from '#shared/screens/checkInResult';
import { second } from '#shared/time/clock';
import { call } from '../ui/bridge';
import type { Foyer } from '../ui/context';
import { errorText, t } from '../ui/messages';
import { play } from '../ui/sounds';

/** What the last check-in came to. */
export interface Outcome {
  results: CheckInResult[];
  companions: Attendee[];
  /** Why nothing could be saved. */
  failure?: string;
}

/** An old "Welcome" must not seem to be about the next person. */
const verdictDurationMs = 30 * second;

/** The desk's door, and the latest verdict there. */
export class DoorState {
  outcome = $state.raw<Outcome | null>(null);
  #expiry?: ReturnType<typeof setTimeout>;

  constructor(private readonly foyer: Pick<Foyer, 'live' | 'toasts'>) {}

  get door(): Door {
    return doorOf(this.foyer.live.settings.lists, this.foyer.live.preferences);
  }

  get results(): CheckInResult[] {
    return this.outcome?.results ?? [];
  }

  get companions(): Attendee[] {
    return this.outcome?.companions ?? [];
  }

  /** Those of the latest verdict who were stopped, and whom the registrar may admit anyway. */
  get stopped(): string[] {
    return this.results.flatMap(({ attendee, verdict, factId }) =>
      attendee && !factId && canOverrule(verdict) ? attendee.id : [],
    );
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
    if (!this.foyer.live.preferences.sound) return;
    const refusal = this.results.find(({ factId }) => !factId)?.verdict.kind;
    play(
      outcome.failure
        ? 'cancelled'
        : (refusal ?? (this.door.direction === 'in' ? 'welcome' : 'goodbye')),
    );
  }

  /** Takes the verdict away if it names this person. */
  forget(id: string): void {
    const named = [...this.results.map(({ attendee }) => attendee), ...this.companions];
    if (named.some((attendee) => attendee?.id === id)) this.show(null);
  }

  /** Resolves to whether anyone was let through. */
  async checkIn(ids: string[], overrule = false): Promise<boolean> {
    const companions = overrule ? this.companions : [];
    await this.#attempt(async () => ({
      results: await call('desk.checkIn', { ids, overrule }),
      companions,
    }));
    return this.recorded.length > 0;
  }

  /** Resolves to false for a repeat, which changes nothing on the screen. */
  scan(readings: string[]): Promise<boolean> {
    return this.#attempt(async () => {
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
