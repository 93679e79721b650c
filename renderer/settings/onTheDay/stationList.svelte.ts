import type { StationEntry } from '#shared/protocol/roles';
import { second } from '#shared/time/clock';
import { call } from '../../ui/bridge';
import { errorText } from '../../ui/messages';
import type { Toasts } from '../../ui/toasts.svelte';

/** The hub's list of stations, polled while a page shows it. */
export class StationList {
  /** Undefined until the hub has answered. */
  stations = $state.raw<StationEntry[]>();
  failure = $state<string | null>(null);

  constructor(private readonly toasts: Pick<Toasts, 'attempt'>) {}

  /** Starts polling. Returns a function that stops. */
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
