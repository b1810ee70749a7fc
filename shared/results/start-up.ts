import type { Scheme } from '../schema/scheme';
import type { Analysis } from './analysis';
import type { RunLengthSummary } from './run-lengths';

export type StartUpPanel = { limits: Scheme['limits'] } & (
  { scheme: Scheme; analysis: Analysis; summary: RunLengthSummary } | { problem: string }
);

export interface StartUpComparison {
  arl0: number;
  panels: StartUpPanel[];
}
