import type { Analysis } from '@shared/results/analysis';
import { pointsIn } from '@shared/scene/view';
import { signalsOf } from '@shared/results/signals';
import { workspace } from '../state/workspace.svelte';
import type { Navigation } from './navigation.svelte';

export const KEYS_HELP =
  'Left and right arrows pick a point; with Shift they select, and with Control they pan. Page Up and Page Down ' +
  'go from signal to signal. Plus and minus zoom, and 0 shows everything. The menu key acts on the point.';

const PAN_SHARE = 0.25;

/** What a key does on the plot, if anything. */
export function keyAction(
  event: KeyboardEvent,
  analysis: Analysis,
  navigation: Navigation,
): (() => void) | undefined {
  const { view, length, count } = navigation;
  if (event.altKey) return undefined;
  if (event.ctrlKey || event.metaKey) {
    const direction = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    return direction ? () => navigation.panTo(view.start + direction * length * PAN_SHARE) : undefined;
  }
  const picked = workspace.selectedPoint;
  const { start, end } = pointsIn(view, count);
  const pick = (index: number | undefined): void => {
    if (index !== undefined) navigation.pick(index, event.shiftKey);
  };
  const actions: Record<string, () => void> = {
    ArrowLeft: () => pick((picked ?? end) - 1),
    ArrowRight: () => pick(picked === null ? start : picked + 1),
    Home: () => pick(0),
    End: () => pick(count - 1),
    PageUp: () => pick(signalsOf(analysis).findLast(({ index }) => index < (picked ?? count))?.index),
    PageDown: () => pick(signalsOf(analysis).find(({ index }) => index > (picked ?? -1))?.index),
    '+': () => navigation.magnify(2),
    '=': () => navigation.magnify(2),
    '-': () => navigation.magnify(1 / 2),
    '0': () => navigation.show(null),
    Escape: () => (navigation.selection = workspace.selectedPoint = null),
  };
  return actions[event.key];
}
