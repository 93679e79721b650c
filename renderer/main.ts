import '@fontsource-variable/inter';
import { mount } from 'svelte';
import './ui/tokens.css';
import './ui/base.css';
import './ui/controls.css';
import App from './app/App.svelte';

mount(App, { target: document.body });
