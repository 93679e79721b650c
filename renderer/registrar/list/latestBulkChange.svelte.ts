import type { BulkChange, Selection } from '#shared/screens/selection';
import { call } from '../../ui/bridge';
import { t } from '../../ui/messages';
import type { Toasts } from '../../ui/toasts.svelte';

/** The latest change to several people. Its undo stays on offer until it is dismissed. */
export class LatestBulkChange {
  /** `count` is null if the change failed halfway. */
  state = $state.raw<'working' | { count: number | null; change?: BulkChange } | null>(null);

  constructor(private readonly toasts: Toasts) {}

  async change(people: Selection, change: BulkChange): Promise<void> {
    const before = this.state;
    this.state = 'working';
    const count = await this.toasts.attempt(call('desk.changeMany', { people, change }));
    // A change of nobody leaves the earlier undo on offer.
    this.state = count === 0 && before ? before : { count: count ?? null, change };
  }

  async undo(): Promise<void> {
    this.state = 'working';
    const undone = await this.toasts.attempt(call('desk.undoChangeMany'), ({ restored, left }) =>
      left > 0
        ? t('registrar.several.undonePartly', { restored, left })
        : t('registrar.several.undone', { restored }),
    );
    this.state = undone ? null : { count: null };
  }
}
