import { createContext } from 'svelte';
import type { Importer } from '../importing/importer.svelte';
import type { KeyboardScanner } from '../scanning/keyboardScanner';
import type { LiveNews } from './news.svelte';
import type { Toasts } from './toasts.svelte';

/** What every screen shares. */
export interface Foyer {
  news: LiveNews;
  toasts: Toasts;
  scanner: KeyboardScanner;
  importer: Importer;
}

export const [useFoyer, provideFoyer] = createContext<Foyer>();
