import { flushSync } from 'svelte';
import { onTestFinished, vi } from 'vitest';
import { LiveStore } from '#renderer/ui/liveState.svelte';
import { Toasts } from '#renderer/ui/toasts.svelte';
import type { Handlers } from '#shared/protocol/ipc/calls';
import { defaultPreferences, type Preferences } from '#shared/screens/preferences';
import { FakeBridge } from './fakeBridge';

/** What every screen shares, on a fake bridge and fake timers, for the length of one test. */
export function fakePage(handlers: Partial<Handlers>) {
  const bridge = new FakeBridge(handlers);
  vi.useFakeTimers();
  vi.stubGlobal('foyer', bridge);
  onTestFinished(() => {
    vi.useRealTimers();
    vi.unstubAllGlobals();
  });

  const live = new LiveStore();
  const prefer = (chosen: Partial<Preferences>) =>
    bridge.publish({ app: { session: { preferences: { ...defaultPreferences, ...chosen } } } });
  return { bridge, live, toasts: new Toasts(), prefer };
}

/** Lets every reply that is not held back arrive. */
export async function settle(): Promise<void> {
  await vi.advanceTimersByTimeAsync(0);
}

/** Reads a value as a component does: again only when Svelte knows that it has changed. */
export function onScreen<T>(read: () => T): () => T {
  let drawn: T;
  onTestFinished(
    $effect.root(() => {
      $effect(() => void (drawn = read()));
    }),
  );
  flushSync();
  return () => {
    flushSync();
    return drawn;
  };
}
