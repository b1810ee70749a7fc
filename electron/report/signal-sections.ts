import type { Analysis } from '@shared/results/analysis';
import { Answers } from '@shared/results/answers';
import { stageOf } from '@shared/results/points';
import type { Acknowledgement, Chart, Note } from '@shared/schema/project';
import { byPoint, signalsOf, type Signal } from '@shared/results/signals';
import { readableLabel } from '@shared/wording/point-names';
import { measured } from '@shared/phrases';
import { cutNotice } from './allowance';
import { html, htmlTable, type Content, type TableColumn } from './html';
import { clipped, momentText } from './paper-wording';

const signedBy = ({ who, when }: Note | Acknowledgement): Content =>
  html`<span class="muted">${who}, <span class="unbroken">${momentText(when)}</span></span>`;

export function pointName({ points }: Analysis, index: number): Content {
  const label = clipped(readableLabel(points, index), 60);
  const number = points.subgroup[index];
  return [
    html`<strong>${number}</strong>`,
    label &&
      label !== String(number) &&
      html` <span class="muted ${label.length < 20 ? 'unbroken' : 'prose'}">${label}</span>`,
  ];
}

function answerTo(signal: Signal, answers: Answers): Content {
  const given = answers.to(signal).map(
    (answer) =>
      html`<p>Cause: ${answer.cause}</p>
        ${answer.action && html`<p>Action: ${answer.action}</p>`}${signedBy(answer)}`,
  );
  if (given.length === 0) {
    return html`<p class="muted">${signal.warningOnly ? 'A warning only' : 'Not acknowledged'}</p>`;
  }
  const open = answers.openAmong(signal.alarms).map(({ source }) => source);
  return [given, open.length > 0 && html`<p class="muted">Not acknowledged: ${open.join(', ')}</p>`];
}

const noteText = (note: Note): Content => html`<p>Note: ${note.text}</p>`;

export function signalsSection(analysis: Analysis, chart: Chart, most: number, withNotes: boolean): Content {
  const all = signalsOf(analysis);
  if (all.length === 0)
    return html`<h2>Signals</h2>
      <p>None.</p>`;
  const answers = new Answers(analysis, chart.acknowledgements);
  const notes = byPoint(analysis, withNotes ? chart.notes : []);
  const hasShifts = analysis.shifts.length > 0;
  const isOneChart = analysis.panels.length === 1 && !analysis.runs;
  const columns: TableColumn[] = [
    { heading: 'Subgroup' },
    { heading: 'Signal', kind: isOneChart ? undefined : 'phrase' },
    { heading: 'Until', kind: 'number' },
    ...(hasShifts ? ['Began at', 'New mean'] : []).map((heading): TableColumn => ({
      heading,
      kind: 'number',
    })),
    { heading: 'Cause and action', kind: 'prose' },
  ];
  const shown = all.slice(-most).reverse();
  const rows = shown.map((signal): Content[] => {
    const { index, lastIndex, source, what, shift, warningOnly } = signal;
    const estimates = [shift?.startedAt, shift && measured(shift.newMean, stageOf(analysis, index).sigma)];
    return [
      pointName(analysis, index),
      html`<span class="${warningOnly ? '' : 'signal'}">${what}</span
        >${!isOneChart && html` <span>(${source})</span>`}`,
      analysis.points.subgroup[lastIndex],
      ...(hasShifts ? estimates : []),
      [answerTo(signal, answers), notes.get(index)?.map(noteText)],
    ];
  });
  const cut = cutNotice(rows.length, all.length, 'signal', 'The exported results have them all.');
  return html`<h2>Signals</h2>
    ${cut}${htmlTable(columns, rows)}`;
}

/** An acknowledgement stays on the record after a change of settings has taken its signal away. */
function orphanedAcknowledgements(analysis: Analysis, { acknowledgements }: Chart): Note[] {
  return new Answers(analysis, acknowledgements).orphans().map(({ cause, action, ...signed }) => ({
    ...signed,
    text: `Acknowledged under earlier settings or data. Cause: ${cause}${action && ` · Action: ${action}`}`,
  }));
}

export function notesSection(analysis: Analysis, chart: Chart, most: number): Content {
  const all = [...byPoint(analysis, [...chart.notes, ...orphanedAcknowledgements(analysis, chart)])]
    .sort(([a], [b]) => a - b)
    .flatMap(([index, notes]) => notes.map((note) => ({ index, note })));
  if (all.length === 0) return null;
  const rows = all
    .slice(-most)
    .map(({ index, note }) => [pointName(analysis, index), note.text, signedBy(note)]);
  const columns: TableColumn[] = [
    { heading: 'Subgroup' },
    { heading: 'Note', kind: 'prose' },
    { heading: 'Written by' },
  ];
  const cut = cutNotice(rows.length, all.length, 'note', 'The exported results have them all.');
  return html`<h2>Notes</h2>
    ${cut}${htmlTable(columns, rows)}`;
}
