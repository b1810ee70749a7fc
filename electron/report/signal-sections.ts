import type { Analysis } from '@shared/results/analysis';
import { Answers } from '@shared/results/answers';
import { ownValueText } from '@shared/results/own-units';
import { isInPeriod } from '@shared/results/period';
import { indexOfRowId, stageOf } from '@shared/results/points';
import type { Chart, Note } from '@shared/schema/project';
import { byPoint, signalsOf, type Signal } from '@shared/results/signals';
import { readableLabel } from '@shared/wording/point-names';
import { voidEntries } from '@shared/wording/void-results';
import { newLevelName } from '@shared/wording/stage-summary';
import { cutNotice } from './allowance';
import { html, htmlTable, type Content, type TableColumn } from './html';
import { clipped, momentText } from './paper-wording';

const signedBy = ({ who, when }: Pick<Note, 'who' | 'when'>): Content =>
  html`<span class="muted">${who}, <span class="unbroken">${momentText(when)}</span></span>`;

function pointName({ points }: Analysis, index: number): Content {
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
    ...(hasShifts ? ['Began at', newLevelName(analysis)] : []).map((heading): TableColumn => ({
      heading,
      kind: 'number',
    })),
    { heading: 'Cause and action', kind: 'prose' },
  ];
  const shown = all.slice(-most).reverse();
  const rows = shown.map((signal): Content[] => {
    const { index, lastIndex, source, what, shift, warningOnly } = signal;
    const estimates = [
      shift?.startedAt,
      shift && ownValueText(analysis, stageOf(analysis, index), shift.newMean),
    ];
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

interface Remark extends Pick<Note, 'text' | 'who' | 'when'> {
  index: number;
}

function remarksSection(
  analysis: Analysis,
  title: string,
  kind: string,
  remarks: Remark[],
  most: number,
): Content {
  const all = remarks
    .filter(({ index }) => index >= 0 && isInPeriod(analysis, index))
    .sort((a, b) => a.index - b.index);
  if (all.length === 0) return null;
  const rows = all
    .slice(-most)
    .map((remark) => [pointName(analysis, remark.index), remark.text, signedBy(remark)]);
  const columns: TableColumn[] = [
    { heading: 'Subgroup' },
    { heading: kind, kind: 'prose' },
    { heading: 'Written by' },
  ];
  const cut = cutNotice(rows.length, all.length, kind.toLowerCase(), 'The exported results have them all.');
  return html`<h2>${title}</h2>
    ${cut}${htmlTable(columns, rows)}`;
}

export function notesSection(analysis: Analysis, chart: Chart, most: number): Content {
  const notes = [...chart.notes, ...orphanedAcknowledgements(analysis, chart)];
  const remarks = notes.map((note) => ({ ...note, index: indexOfRowId(analysis.points, note.row) }));
  return remarksSection(analysis, 'Notes', 'Note', remarks, most);
}

/** It cannot be switched off, because every figure of the report leaves these results out. */
export function voidSection(analysis: Analysis, { settings }: Chart, most: number): Content {
  return remarksSection(analysis, 'Void results', 'Reason', voidEntries(analysis, settings.data.voids), most);
}
