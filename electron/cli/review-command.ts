import path from 'node:path';
import { Refusal } from '@shared/refusal';
import { hasResultsInPeriod } from '@shared/results/period';
import { signalsOf } from '@shared/results/signals';
import { statusOf } from '@shared/results/status';
import type { Command } from 'commander';
import { byId } from '../project/create';
import { reviewProject, type Reviewed } from '../project/review/review-project';
import { Session } from '../project/session';
import { wantedExtras, type Extras } from './chart-extras';
import { addChartOptions } from './chart-options';
import { checkOutputs } from './chart-output';
import { SIGNALLED } from './exit-statuses';
import { refuseGiven } from './option-values';
import { periodFrom } from './period-options';
import { reviewInput, type ReviewOptions } from './review-input';
import { chartReviewJson, runsJson } from './review-json';
import { REVIEW_EXTENSIONS, writeReview } from './review-output';
import { reviewText } from './review-text';
import { unlistedWarnings } from './target-options';

function chartWarnings({ review, charts }: Reviewed, options: ReviewOptions): string[] {
  const ofCharts = charts.flatMap(({ chart, analysis }) =>
    [...analysis.warnings, ...unlistedWarnings(options, analysis)].map(
      (warning) => `${chart.name}: ${warning}`,
    ),
  );
  const problems = review.charts.flatMap(({ name, problem }) => (problem ? `${name}: ${problem}` : []));
  const isEmpty = !charts.some(({ analysis }) => hasResultsInPeriod(analysis));
  return [
    ...problems,
    ...ofCharts,
    ...(isEmpty ? [`There is no result in the period (${review.periodName}).`] : []),
  ];
}

function fails({ charts }: Reviewed, { failOnSignal, failOnCurrent }: ReviewOptions): boolean {
  const analyses = charts.map(({ analysis }) => analysis).filter(hasResultsInPeriod);
  return analyses.some(
    (analysis) =>
      (failOnSignal && signalsOf(analysis).some(({ warningOnly }) => !warningOnly)) ||
      (failOnCurrent && statusOf(analysis).state === 'signalling'),
  );
}

async function run(files: string[], options: ReviewOptions): Promise<void> {
  refuseGiven(options, ['saveScheme', 'compareStartUp'], 'is about one chart: use it with the chart command');
  const period = periodFrom(options);
  await checkOutputs(files, options, REVIEW_EXTENSIONS);
  const input = await reviewInput(files, options);
  const { project } = input;
  const session = new Session();
  session.replace(project);
  const reviewed = reviewProject(session, period, { chartIds: input.chartIds });
  const { review, charts } = reviewed;
  if (charts.length === 0) throw new Refusal(`${review.charts[0].name}: ${review.charts[0].problem}`);
  const extras = new Map<string, Extras>();
  for (const { chart, analysis } of charts) {
    const { table } = byId(project.datasets, chart.datasetId);
    extras.set(chart.id, wantedExtras(options, table, chart.settings, analysis));
  }
  const name = options.title ?? path.parse(files[0]).name;
  const warnings = [...input.warnings, ...chartWarnings(reviewed, options)];
  await writeReview(name, input, reviewed, options);
  if (fails(reviewed, options)) process.exitCode = SIGNALLED;
  if (options.json) {
    const chartsJson = review.charts.map((each) => {
      const analysis = charts.find(({ chart }) => chart.id === each.chartId)?.analysis;
      return chartReviewJson(session.chart(each.chartId), each, analysis, extras.get(each.chartId));
    });
    const runs = runsJson(session.runs(), reviewed);
    process.stdout.write(`${JSON.stringify({ charts: chartsJson, runs, warnings })}\n`);
  } else {
    const advice = charts.flatMap(({ chart }) =>
      (extras.get(chart.id)?.findings ?? []).flatMap(({ concern, text }) =>
        concern ? `${chart.name}: ${text}` : [],
      ),
    );
    process.stdout.write(reviewText(name, review, advice, warnings));
  }
}

export function register(program: Command): void {
  const command = program
    .command('review')
    .description('Review every chart: statistics by lot and month, runs across levels, and signals.')
    .argument('<file...>', 'workbooks, delimited text or a folder of them; or a .driftline project')
    .optionsGroup('Review:')
    .option('--each <columns>', 'a chart for each value of these columns, such as Analyte', (typed) =>
      typed.split(','),
    )
    .option('--levels <column>', 'and for each control level; rules then judge runs across the levels')
    .option('--run <column>', 'the column that numbers the runs (default: by date and level)')
    .option('--charts', 'put compact charts in the HTML');
  addChartOptions(command, REVIEW_EXTENSIONS).action(run);
}
