import type { RunVerdict } from './level-runs';

/** One level's point in a run. */
export interface RunResult {
  chartId: string;
  /** Its place among the levels, and that level's name. */
  level: number;
  levelName: string;
  index: number;
  /** Its results in σ from the target, and as they are read. */
  z: number[];
  text: string;
  stage: string;
  startsStage: boolean;
  /** Its lot has no target yet, so it is judged by that lot's own results. */
  provisional: boolean;
  /** The worst that the rules say of this point. */
  verdict: RunVerdict;
  /** The names of its level's charts that signal here. */
  signalling: string[];
}

export interface RunView {
  /** Its place among the analyte's runs. */
  run: number;
  /** Its date and time, or else its label. `tick` is short enough for an axis. */
  when: string;
  tick: string;
  verdict: RunVerdict;
  rules: { label: string; description: string }[];
  results: RunResult[];
  /** The names of the levels that have no result in it. */
  absent: string[];
}

export interface RunsPage {
  name: string;
  levels: string[];
  missingLevels: string[];
  hasRules: boolean;
  total: number;
  rejected: number;
  /** Oldest first. */
  runs: RunView[];
  latest: RunView;
  /** The last rejected run before these, if there is one. */
  rejectedBefore: number | null;
}
