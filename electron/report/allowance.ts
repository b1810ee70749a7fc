import { counted, grouped } from '@shared/phrases';
import { html, type Content } from './html';

/** What one report may hold in all, so that it is laid out in seconds. Its charts share each equally. */
const MOST = { tableCells: 40_000, signals: 1000, notes: 1000, stages: 500, warnings: 500 };
export const MOST_FIGURES = 200;

export type Allowance = typeof MOST;

export function allowanceFor(charts: number): Allowance {
  const shares = Object.entries(MOST).map(([what, most]) => [what, Math.ceil(most / Math.max(1, charts))]);
  return Object.fromEntries(shares) as Allowance;
}

/** Says so on the page if only the latest of a list are printed, and where the rest are. */
export function cutNotice(shown: number, total: number, noun: string, rest: string): Content {
  const notice = `Only the last ${grouped(shown)} of ${counted(total, noun)} are printed. ${rest}`;
  return shown < total && html`<p><strong>${notice}</strong></p>`;
}
