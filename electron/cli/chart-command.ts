import { once } from 'node:events';
import type { Analysis } from '@shared/analysis';
import type { Checks } from '@shared/checks';
import type { ChartSettings } from '@shared/schema/chart-settings';
import { signalsOf } from '@shared/signals';
import type { Table } from '@shared/table';
import type { Command } from 'commander';
import { analyse } from '../engine/charts/analyse';
import { checksOf } from '../engine/checks/checks';
import { byId } from '../project/create';
import { unitWarnings } from '../project/scheme-settings';
import { chartInput } from './chart-input';
import { chartJson } from './chart-json';
import { addChartOptions, type ChartOptions } from './chart-options';
import { checkOutputs, writeOutputs } from './chart-output';
import { chartText } from './chart-text';

const SIGNALLED = 3;

function wantedChecks(
  options: ChartOptions,
  table: Table,
  settings: ChartSettings,
  analysis: Analysis,
): Partial<Checks> {
  const hasLimits = (settings.specification.lower ?? settings.specification.upper) !== null;
  if (!options.checks && !hasLimits) return {};
  const { findings, capability } = checksOf(table, settings, analysis);
  return { ...(options.checks && { findings }), ...(hasLimits && { capability }) };
}

function idleEstimationWarnings({ estimateFrom, exclude }: ChartOptions, { stages }: Analysis): string[] {
  const allGiven = stages.every(
    (stage) => stage.targetOrigin.from === 'entered' && stage.sigmaOrigin.from === 'entered',
  );
  if (!allGiven || !(estimateFrom ?? exclude)) return [];
  return [
    'The target and sigma are both given, so --estimate-from and --exclude affect only the checks and capability.',
  ];
}

async function run(file: string, options: ChartOptions): Promise<void> {
  await checkOutputs(file, options);
  const { project, chart, saved, warnings: ofReading } = await chartInput(file, options);
  const { table } = byId(project.datasets, chart.datasetId);
  const analysis = analyse(table, chart.settings);
  const checks = wantedChecks(options, table, chart.settings, analysis);
  const warnings = [
    ...ofReading,
    ...analysis.warnings,
    ...(saved ? unitWarnings(saved, analysis) : []),
    ...idleEstimationWarnings(options, analysis),
    ...(await writeOutputs(options, project, chart, analysis)),
  ];
  if (options.failOnSignal && signalsOf(analysis).some(({ warningOnly }) => !warningOnly))
    process.exitCode = SIGNALLED;
  const pieces = options.json
    ? chartJson(analysis, checks, warnings)
    : [chartText(chart, analysis, checks, warnings)];
  for (const piece of pieces) if (!process.stdout.write(piece)) await once(process.stdout, 'drain');
}

export function register(program: Command): void {
  const command = program
    .command('chart')
    .description('Chart the results in a file, and say where they signal.')
    .argument('<file>', 'a workbook, delimited text or a .driftline project');
  addChartOptions(command).action(run);
}
