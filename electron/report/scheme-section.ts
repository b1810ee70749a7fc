import type { Analysis, Stage } from '@shared/results/analysis';
import type { Chart } from '@shared/schema/project';
import { listed } from '@shared/phrases';
import { runLengthCaveats } from '@shared/wording/run-length-caveats';
import { runLengthSummary } from '../engine/runlength/summary';
import { cutNotice } from './allowance';
import { html, type Content } from './html';
import { clipped } from './paper-wording';
import { besideScheme, schemeInFull } from './scheme-wording';

const MOST_SCHEMES = 6;

/** Stages differ in their subgroup size, or in k and h where those were given in data units. */
function alikeStages({ stages }: Analysis): Stage[][] {
  const groups = new Map<string, Stage[]>();
  for (const stage of stages) {
    const key = JSON.stringify([stage.scheme, stage.size]);
    if (!groups.get(key)?.push(stage)) groups.set(key, [stage]);
  }
  return [...groups.values()];
}

function runLengths(analysis: Analysis, stages: Stage[]): Content {
  const { facts, note } = runLengthSummary(stages[0].scheme, stages[0].size);
  const caveats = facts.length > 0 ? runLengthCaveats(analysis, stages) : [];
  const figures = facts.map(([name, value]) => html`${name}: <strong>${value}</strong>. `);
  return html`<p>${figures}${[note, ...caveats].filter(Boolean).join(' ')}</p>`;
}

export function schemeSection(analysis: Analysis, { settings }: Chart): Content {
  const groups = alikeStages(analysis);
  const parts = groups.slice(-MOST_SCHEMES).map((stages) => {
    const names =
      groups.length > 1 && html`<strong>${listed(stages.map(({ name }) => clipped(name, 60)))}.</strong> `;
    return html`<p>${names}${schemeInFull(stages[0].scheme)}</p>
      ${runLengths(analysis, stages)}`;
  });
  const beside = besideScheme(analysis, settings);
  return html`<div class="together">
    <h2>Scheme</h2>
    ${cutNotice(parts.length, groups.length, 'scheme', '')}${parts}
    <p>${beside.join(' ')}</p>
    <p class="muted">The ARL is the average number of subgroups to a signal.</p>
  </div>`;
}
