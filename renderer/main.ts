import '@fontsource-variable/inter';
import { mount } from 'svelte';
import './ui/tokens.css';
import './ui/base.css';
import './ui/controls.css';
import App from './app/App.svelte';

// Asked for now, so that the first screen is not laid out in the system's fonts first.
void document.fonts.load("1rem 'Inter Variable'");
mount(App, { target: document.body });
