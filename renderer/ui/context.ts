import { createContext } from 'svelte';
import type { Importer } from '../importing/importer.svelte';
import type { KeyboardScanner } from '../scanning/keyboardScanner';
import type { LiveStore } from './liveState.svelte';
import type { Toasts } from './toasts.svelte';

/** What every screen shares. */
export interface Foyer {
  live: LiveStore;
  toasts: Toasts;
  scanner: KeyboardScanner;
  importer: Importer;
}

export const [useFoyer, provideFoyer] = createContext<Foyer>();
