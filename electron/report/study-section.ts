import { conditionsText, schemeName, simulationText } from '@shared/wording/run-length-wording';
import type { SchemeResults } from '@shared/results/run-lengths';
import type { Study } from '@shared/schema/study';
import {
  curvesSvg,
  distributionCurves,
  measureCurves,
  swatchSvg,
  type Curves,
} from '@shared/scene/study-curves';
import {
  cautions,
  earlyAlarmHeading,
  earlyAlarmText,
  letterOf,
  MEASURES,
  measureTable,
  percentileTable,
  simulationTable,
  type Measure,
  type WordedTable,
} from '@shared/wording/study-tables';
import { figure } from '@shared/phrases';
import { html, Html, htmlTable, type Content, type TableColumn } from './html';

/** More schemes than this make a table too wide to stand beside its curves. */
const MOST_BESIDE = 4;

function table({ headings, rows, textColumns }: WordedTable): Html {
  const columns = headings.map((heading, place): TableColumn => ({
    heading,
    kind: place < textColumns ? 'unbroken' : 'number',
  }));
  return htmlTable(columns, rows, { dense: true });
}

function drawing(curves: Curves, width: number): Html {
  return html`<figure>${new Html(curvesSvg(curves, width, 215))}</figure>`;
}

function pair(heading: string, left: Content, right: Content, beside = true): Html {
  const layout = beside
    ? 'display: grid; grid-template-columns: 1.1fr 1fr; gap: 5mm; align-items: start'
    : '';
  return html`<div class="together">
    <h2>${heading}</h2>
    <div style="${layout}">${left}${right}</div>
  </div>`;
}

function legend({ firstSamples }: Study, results: SchemeResults[]): Html {
  return htmlTable(
    [{ heading: 'Scheme' }, { heading: earlyAlarmHeading(firstSamples), kind: 'number' }],
    results.map((result, place) => [
      html`${new Html(swatchSvg(place))} <strong>${letterOf(place)}</strong> ${schemeName(result.scheme)}`,
      earlyAlarmText(result),
    ]),
  );
}

function simulation({ simulated }: Study): Content {
  return (
    simulated &&
    html`<h2>Simulation</h2>
      <p class="muted" style="break-after: avoid">
        ${conditionsText(simulated.plan)} ${simulationText(simulated.plan.simulation)}
      </p>
      ${table(simulationTable(simulated))}`
  );
}

/** A study on paper. Its results come from `studyResults`, which the app runs in a worker. */
export function studySection(study: Study, results: SchemeResults[]): Html {
  const beside = results.length <= MOST_BESIDE;
  const measures = (Object.keys(MEASURES) as Measure[]).map((measure) =>
    pair(
      `${MEASURES[measure].name}: ${MEASURES[measure].meaning}`,
      drawing(measureCurves(measure, results, study.shiftOf), beside ? 380 : 760),
      table(measureTable(measure, study.shifts, results)),
      beside,
    ),
  );
  const tuning =
    study.tunedTo !== null && `Each scheme is tuned to an in-control ARL of ${figure(study.tunedTo)}.`;
  const atShift = `at a shift of ${figure(study.distributionShift)}`;
  return html`<h1>${study.name}</h1>
    <p class="muted">${conditionsText(study)} ${tuning}</p>
    ${legend(study, results)} ${cautions(results).map((caution) => html`<p>${caution}</p>`)} ${measures}
    ${pair(`Distribution of the run length ${atShift}`, drawing(distributionCurves('at', results), 380), drawing(distributionCurves('by', results), 345))}
    ${pair(`Percentiles ${atShift}`, table(percentileTable(results)), null, beside)} ${simulation(study)}`;
}
