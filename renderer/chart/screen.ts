import type { Analysis } from '@shared/results/analysis';
import { buildScene, type SceneOptions } from '@shared/scene/build-scene';
import type { Theme } from '@shared/scene/palette';
import type { Scene } from '@shared/scene/scene';
import type { Chart } from '@shared/schema/project';
import { MediaQuery } from 'svelte/reactivity';

const dark = new MediaQuery('prefers-color-scheme: dark');

export function screenTheme(): Theme {
  return dark.current ? 'dark' : 'light';
}

/** The scene in the window's theme; none until its element has a size. */
export function screenScene(
  analysis: Analysis,
  chart: Chart,
  options: Omit<SceneOptions, 'theme'>,
): Scene | undefined {
  if (options.width === 0 || options.height === 0) return undefined;
  return buildScene(analysis, chart, { ...options, theme: screenTheme() });
}
