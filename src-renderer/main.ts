import { mount } from 'svelte';
import App from './App.svelte';
import './styles/theme.css';
import './styles/base.css';
import './styles/controls.css';
import './styles/layout.css';
import './styles/print.css';

// A chart measures its labels as it is drawn, so the font must be there first.
await Promise.allSettled([document.fonts.load('400 1em Inter'), document.fonts.load('600 1em Inter')]);
mount(App, { target: document.body });
