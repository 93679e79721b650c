import type { SelfServiceAnswer } from '#shared/scanning/scan';
import { call } from '../ui/bridge';
import type { LiveStore } from '../ui/liveState.svelte';
import { formatList } from '../ui/formats';
import { play } from '../ui/sounds';

export type Page = 'type' | 'register' | 'ride' | 'eat' | 'name' | 'companions';

/** How long each page or answer stays without input, before the screen returns home. */
const idleSeconds = {
  answer: 6,
  offer: 10,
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

  constructor(private readonly live: Pick<LiveStore, 'preferences'>) {}

  get welcome(): Extract<SelfServiceAnswer, { kind: 'welcome' }> | undefined {
    return this.answer?.kind === 'welcome' ? this.answer : undefined;
  }

  get idleSeconds(): number | undefined {
    if (this.page) return idleSeconds[this.page];
    if (!this.answer) return undefined;
    return this.welcome?.isBadgeHeld || this.welcome?.companions
      ? idleSeconds.offer
      : idleSeconds.answer;
  }

  /** Also prints a badge that was waiting for the attendee to confirm their name. */
  goHome(): void {
    if (this.welcome) void call('selfService.leave').catch(() => undefined);
    this.page = this.answer = null;
  }

  /** Shows the answer when it arrives. Any error shows as "Please see the desk". */
  async showAnswer(pending: Promise<SelfServiceAnswer | null>): Promise<void> {
    const answer = await pending.catch(seeDesk);
    if (!answer) return;
    [this.page, this.answer] = [null, answer];
    if (this.live.preferences.sound)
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
    await this.showAnswer(
      call('selfService.admitCompanions', places).then(
        async (names): Promise<SelfServiceAnswer> => {
          await call('selfService.leave');
          if (names.length < places.length) return seeDesk();
          return { kind: 'welcome', name: formatList(names), badge: this.welcome?.badge ?? false };
        },
      ),
    );
  }
}
