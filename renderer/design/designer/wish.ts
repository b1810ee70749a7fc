import { effective } from '@shared/kinds/schemes';
import type { Analysis } from '@shared/results/analysis';
import { designWishSchema } from '@shared/ipc/design-channels';
import { figure } from '@shared/phrases';
import { ownStandard } from '@shared/results/own-units';
import { Draft } from '../../ui/draft.svelte';

/** What the user asks of a scheme. */
export const wish = new Draft(designWishSchema);
let supplied = '';

function medianSize({ points }: Analysis): number {
  const sizes = points.n.filter((size) => size > 0).sort();
  return sizes.at(sizes.length / 2) ?? 1;
}

/** Takes the kind, subgroup size and sigma from a chart. What the user typed stays until one of those changes. */
export function followChart(analysis: Analysis): void {
  const [stage] = analysis.stages.slice(-1);
  const supply = {
    scheme: effective(stage.scheme),
    size: stage.size ?? medianSize(analysis),
    sigma: Number(figure(ownStandard(analysis, stage).sigma)) || 1,
  };
  const besidesTheAnswer = JSON.stringify({ ...supply, scheme: { ...supply.scheme, k: 0, h: 0, width: 0 } });
  if (besidesTheAnswer !== supplied) wish.edit('Follow the chart', (asked) => Object.assign(asked, supply));
  supplied = besidesTheAnswer;
}
