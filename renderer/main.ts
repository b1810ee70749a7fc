import '@fontsource/inter/400.css';
import '@fontsource/inter/600.css';
import './ui/theme.css';
import './ui/controls.css';
import { mount } from 'svelte';
import App from './App.svelte';

mount(App, { target: document.body });

// Start-up ends with the frame that shows the first chart. The benchmark, and any profile, reads this mark.
addEventListener('plotdrawn', () => requestAnimationFrame(() => performance.mark('first-chart')), {
  once: true,
});
