// The page that a volunteer's phone opens. The hub serves it.
import { mount } from 'svelte';
import '../ui/tokens.css';
import '../ui/base.css';
import '../ui/controls.css';
import { prepareOfflineStart } from './browser/offlineStart';
import PhoneApp from './PhoneApp.svelte';

mount(PhoneApp, { target: document.body });

// Later, so that the first copy has the network to itself. The page works without it for as long as it stays open.
setTimeout(() => void prepareOfflineStart().catch(() => undefined), 5_000);
