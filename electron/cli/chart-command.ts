import { once } from 'node:events';
import type { Analysis } from '@shared/results/analysis';
import { signalsOf } from '@shared/results/signals';
import { statusOf } from '@shared/results/status';
import { isGiven } from '@shared/schema/standards';
import { approximation } from '@shared/wording/changes';
import type { Command } from 'commander';
import { byId } from '../project/create';
import { analyseAmong } from '../project/project-runs';
import { mixedSeriesWarnings, otherSpellingWarnings } from '../project/mixed-series';
import { unitWarnings } from '../project/scheme-settings';
import { wantedExtras } from './chart-extras';
import { chartInput } from './chart-input';
import { chartJson } from './chart-json';
import { addChartOptions, type ChartOptions } from './chart-options';
import { checkOutputs, writeOutputs } from './chart-output';
import { chartText } from './chart-text';
import { SIGNALLED } from './exit-statuses';
import { reportedPart } from './period-options';
import { unlistedWarnings } from './target-options';

function idleEstimationWarnings({ estimateFrom, exclude }: ChartOptions, { stages }: Analysis): string[] {
  const allGiven = stages.every((stage) => isGiven(stage.targetOrigin) && isGiven(stage.sigmaOrigin));
  if (!allGiven || !(estimateFrom ?? exclude)) return [];
  return [
    'The target and sigma are both given, so --estimate-from and --exclude affect only the checks and capability.',
  ];
}

/** Programs that read a format 1 project are given what they always were: a heading's unit, or none. */
function asReleased(analysis: Analysis, version: number | undefined): Analysis {
  return version === 1 && analysis.isUnitOfRows ? { ...analysis, unit: null } : analysis;
}

async function run(files: string[], options: ChartOptions): Promise<void> {
  await checkOutputs(files, options);
  const { project, chart, saved, version, warnings: ofReading } = await chartInput(files, options);
  const { table } = byId(project.datasets, chart.datasetId);
  const analysis = reportedPart(analyseAmong(project, chart), options);
  const extras = wantedExtras(options, table, chart.settings, analysis);
  const warnings = [
    ...ofReading,
    ...mixedSeriesWarnings(table, chart.settings.data),
    ...otherSpellingWarnings(table, chart.settings.data),
    ...analysis.warnings,
    ...unlistedWarnings(options, analysis),
    ...(saved ? unitWarnings(saved, analysis) : []),
    ...approximation(analysis.changePoints?.block ?? 1),
    ...idleEstimationWarnings(options, analysis),
    ...(await writeOutputs(options, project, chart, analysis)),
  ];
  if (options.failOnSignal && signalsOf(analysis).some(({ warningOnly }) => !warningOnly))
    process.exitCode = SIGNALLED;
  if (options.failOnCurrent && statusOf(analysis).state === 'signalling') process.exitCode = SIGNALLED;
  const pieces = options.json
    ? chartJson(asReleased(analysis, version), chart, extras, warnings)
    : [chartText(chart, analysis, extras, warnings)];
  for (const piece of pieces) if (!process.stdout.write(piece)) await once(process.stdout, 'drain');
}

export function register(program: Command): void {
  const command = program
    .command('chart')
    .description('Chart the results in a file, and say where they signal.')
    .argument('<file...>', 'workbooks, delimited text or a folder of them; or a .driftline project');
  addChartOptions(command).action(run);
}
