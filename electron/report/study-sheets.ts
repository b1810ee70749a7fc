import { conditionsText, schemeName, simulationText } from '@shared/wording/run-length-wording';
import type { SchemeResults } from '@shared/results/run-lengths';
import { PERCENTILES, type SimulationRecord, type Study } from '@shared/schema/study';
import { earlyAlarmHeading } from '@shared/wording/study-tables';
import type { Cell, Sheet } from '../files/sheet-files';

const PERCENTILE_HEADINGS = PERCENTILES.map((percent) => (percent === 50 ? 'MDRL' : `${percent}%`));

function exactRows(study: Study, results: SchemeResults[]): Cell[][] {
  const rows = results.flatMap(({ scheme, table, earlyAlarm, problem }) =>
    table.map((figures, place): Cell[] => [
      schemeName(scheme),
      study.shifts[place],
      figures?.lowerBound ? 'lower bound' : (figures?.method ?? problem),
      figures?.arl ?? null,
      figures?.sdrl ?? null,
      ...PERCENTILES.map((_, at) => figures?.percentiles[at] ?? null),
      earlyAlarm,
      conditionsText(study),
    ]),
  );
  const headings = ['Scheme', 'Shift', 'Method', 'ARL', 'SDRL', ...PERCENTILE_HEADINGS];
  return [[...headings, earlyAlarmHeading(study.firstSamples), 'Conditions'], ...rows];
}

function distributionRows({ distributionShift }: Study, results: SchemeResults[]): Cell[][] {
  return [
    ['Scheme', 'Shift', 'Sample', 'Chance of a signal at it', 'Chance of a signal by it'],
    ...results.flatMap(({ scheme, distribution }) =>
      distribution.map(({ sample, at, by }) => [schemeName(scheme), distributionShift, sample, at, by]),
    ),
  ];
}

function simulatedRows({ plan, cells }: SimulationRecord): Cell[][] {
  const rows = plan.schemes.flatMap((scheme, row) =>
    plan.shifts.map((shift, column): Cell[] => {
      const { estimate, formula } = cells.at(row * plan.shifts.length + column) ?? {};
      return [
        schemeName(scheme),
        shift,
        ...[estimate?.arl, estimate?.standardError, formula?.arl, formula?.method, estimate?.sdrl].map(
          (value) => value ?? null,
        ),
        ...PERCENTILES.map((_, at) => estimate?.percentiles[at] ?? null),
        `${conditionsText(plan)} ${simulationText(plan.simulation)}`,
      ];
    }),
  );
  const headings = [
    'Scheme',
    'Shift',
    'Simulated ARL',
    'Standard error',
    'ARL by formula',
    'Formula',
    'SDRL',
  ];
  return [[...headings, ...PERCENTILE_HEADINGS, 'Conditions'], ...rows];
}

/** A study's figures at full precision. */
export function studySheets(study: Study, results: SchemeResults[]): Sheet[] {
  return [
    { name: 'Run lengths', rows: exactRows(study, results) },
    ...(study.simulated ? [{ name: 'Simulation', rows: simulatedRows(study.simulated) }] : []),
    { name: 'Distribution', rows: distributionRows(study, results) },
  ];
}
