import type { StationEntry } from '#shared/protocol/roles';
import { second } from '#shared/time/clock';
import { call } from '../../ui/bridge';
import { errorText } from '../../ui/messages';
import type { Toasts } from '../../ui/toasts.svelte';

/** The hub's stations, asked for again and again while a page shows them. */
export class StationList {
  /** Undefined until the hub has answered. */
  stations = $state.raw<StationEntry[]>();
  failure = $state<string | null>(null);

  constructor(private readonly toasts: Pick<Toasts, 'attempt'>) {}

  /** Returns how to stop. */
  watch(): () => void {
    void this.#load();
    const timer = setInterval(() => void this.#load(), 2 * second);
    return () => clearInterval(timer);
  }

  async change(work: Promise<unknown>): Promise<void> {
    await this.toasts.attempt(work);
    await this.#load();
  }

  async #load(): Promise<void> {
    try {
      this.stations = await call('stations.list');
      this.failure = null;
    } catch (error) {
      this.failure = errorText(error);
    }
  }
}
