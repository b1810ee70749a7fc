import { simulationPlanSchema } from '@shared/schema/study';
import { runLengthCaveats } from '@shared/wording/run-length-caveats';
import { simulationText } from '@shared/wording/run-length-wording';
import { simulationTable } from '@shared/wording/study-tables';
import { expect, test } from 'vitest';
import { chartOf, STANDARD } from '../engine/charts';

function caveats(count, settings) {
  const analysis = chartOf({ x: Array.from({ length: count }, (_, at) => Math.sin(at)) }, settings);
  return runLengthCaveats(analysis, analysis.stages).join(' ');
}

test('an ARL says when it rests on estimates, or leaves out other alarms', () => {
  expect(caveats(20)).toMatch(/from 20 results.*several times/);
  expect(caveats(3000)).toBe('');
  expect(caveats(20, { estimation: STANDARD })).toBe('');
  expect(caveats(20, { estimation: STANDARD, companions: ['xbar'], runsTests: { set: 'nelson' } })).toMatch(
    /companion charts and runs tests add false alarms/,
  );
});

test('a simulation with a short baseline leads with the median', () => {
  const estimate = { runs: 100, arl: 9000, sdrl: 1e5, standardError: 1e4, percentiles: Array(9).fill(120) };
  const shown = (estimatedFrom) => {
    const plan = simulationPlanSchema.parse({ schemes: [{}], shifts: [0], simulation: { estimatedFrom } });
    const { headings, rows } = simulationTable({ plan, cells: [{ estimate, formula: null }] });
    return [headings[2], rows[0][2], simulationText(plan.simulation).includes('unstable')];
  };
  expect(shown(20)).toEqual(['MDRL', '120', true]);
  expect(shown(null)).toEqual(['ARL', '9,000', false]);
});
