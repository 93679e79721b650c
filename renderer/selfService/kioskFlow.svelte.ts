import { message } from '#shared/messages/message';
import type { CallInput } from '#shared/protocol/ipc/calls';
import { FoyerError, hasCode } from '#shared/protocol/problem';
import type { SelfServiceAnswer } from '#shared/scanning/scan';
import { call } from '../ui/bridge';
import type { Foyer } from '../ui/context';
import { formatList } from '../ui/formats';
import { pageLanguage } from '../ui/language.svelte';
import { play } from '../ui/sounds';

export type Page = 'type' | 'register' | 'ride' | 'eat' | 'name' | 'companions';

/** How long each page or answer stays without input, before the screen returns home. */
const idleSeconds = {
  answer: 6,
  offer: 10,
  refused: 20,
  type: 20,
  name: 20,
  companions: 20,
  register: 45,
  ride: 45,
  eat: 45,
};

const seeDesk = (): SelfServiceAnswer => ({ kind: 'see-desk' });

/** What the self-service screen shows: a page, else the latest answer, else its home. */
export class KioskFlow {
  page = $state<Page | null>(null);
  answer = $state.raw<SelfServiceAnswer | null>(null);

  constructor(private readonly foyer: Pick<Foyer, 'live' | 'toasts'>) {}

  get welcome(): Extract<SelfServiceAnswer, { kind: 'welcome' }> | undefined {
    return this.answer?.kind === 'welcome' ? this.answer : undefined;
  }

  get idleSeconds(): number | undefined {
    if (this.page) return idleSeconds[this.page];
    if (!this.answer) return undefined;
    if (this.answer.kind === 'refused') return idleSeconds.refused;
    return this.welcome?.isBadgeHeld || this.welcome?.companions
      ? idleSeconds.offer
      : idleSeconds.answer;
  }

  /** Ends the visit. Also prints a badge that was waiting for the attendee to confirm their name. */
  goHome(): void {
    if (this.welcome) void call('selfService.leave').catch(() => undefined);
    this.page = this.answer = null;
    this.#forgetVisitor();
  }

  async scan(readings: string[]): Promise<void> {
    const wasServed = this.welcome !== undefined || this.answer?.kind === 'goodbye';
    const answer = await call('selfService.scan', readings).catch(seeDesk);
    if (!answer) return;
    // The next person need not wait for the last one's greeting to go.
    if (wasServed) this.#forgetVisitor();
    this.#show(answer);
  }

  /** Throws if nobody is let in, so that the form stays open for another try. It never says why. */
  async type(text: string): Promise<void> {
    const answer = await call('selfService.type', text).catch(seeDesk);
    if (answer.kind === 'see-desk')
      throw new FoyerError('not-found', message('selfService.tryAgain'));
    this.#show(answer);
  }

  /** Throws what the person can put right in the form. */
  async register(person: CallInput<'selfService.register'>): Promise<void> {
    this.#show(
      await call('selfService.register', person).catch((error: unknown) => {
        if (hasCode(error, 'invalid')) throw error;
        return seeDesk();
      }),
    );
  }

  /** The hub has refused what the person who is still here was told is done. */
  onRefused(): void {
    if (this.welcome) this.#show({ kind: 'refused' });
  }

  #forgetVisitor(): void {
    pageLanguage.picked = null;
    this.foyer.toasts.clear();
  }

  #show(answer: SelfServiceAnswer): void {
    [this.page, this.answer] = [null, answer];
    if (this.foyer.live.preferences.sound)
      play(answer.kind === 'welcome' || answer.kind === 'goodbye' ? answer.kind : 'pending');
  }

  async printBadge(name: string | null): Promise<void> {
    const { welcome } = this;
    if (!welcome) return;
    const answer = await call('selfService.printBadge', name).then(
      (): SelfServiceAnswer => ({
        ...welcome,
        name: name?.trim() ?? welcome.name,
        isBadgeHeld: undefined,
      }),
      seeDesk,
    );
    // Keeps the newer answer, if the next attendee has scanned meanwhile.
    if (this.answer === welcome) [this.page, this.answer] = [null, answer];
  }

  async admitCompanions(places: number[]): Promise<void> {
    this.#show(
      await call('selfService.admitCompanions', places)
        .then(async (names): Promise<SelfServiceAnswer> => {
          await call('selfService.leave');
          if (names.length < places.length) return seeDesk();
          return { kind: 'welcome', name: formatList(names), badge: this.welcome?.badge ?? false };
        })
        .catch(seeDesk),
    );
  }
}
