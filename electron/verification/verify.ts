import os from 'node:os';
import { APP_VERSION } from '@shared/app-info';
import { messageOf } from '@shared/refusal';
import type { Verification, VerifiedValue } from '@shared/results/verification';
import { figure, timeText } from '@shared/phrases';
import { signature } from '../project/signature';
import type { Case, CaseGroup } from './case';
import { chartCases } from './chart-cases';
import { kindCases } from './kind-cases';
import { readingCases } from './reading-cases';
import { runLengthCases } from './run-length-cases';

const shown = (value: number | string): string => (typeof value === 'number' ? figure(value, 9) : value);

function toleranceText(tolerance: number): string {
  if (tolerance === 0) return 'exact';
  return tolerance < 0.001 ? `${figure(tolerance * 1e6, 2)} ppm` : `${figure(tolerance * 100, 2)}%`;
}

/** A case that throws has failed, and the others still run. */
function verified({ name, expected, obtain, tolerance }: Case): VerifiedValue {
  const row = { name, expected: shown(expected), tolerance: toleranceText(tolerance) };
  try {
    const obtained = obtain();
    const passed =
      typeof expected === 'number' && typeof obtained === 'number'
        ? Math.abs(obtained - expected) <= tolerance * Math.abs(expected)
        : obtained === expected;
    return { ...row, obtained: shown(obtained), passed };
  } catch (error) {
    return { ...row, obtained: messageOf(error), passed: false };
  }
}

function circumstances(): Verification['circumstances'] {
  const { who, when } = signature();
  const { electron, node, v8 } = process.versions;
  return [
    ['Version', `Driftline ${APP_VERSION}`],
    ['Runtime', `${electron ? `Electron ${electron}, ` : ''}Node ${node}, V8 ${v8}`],
    ['Computer', `${os.hostname()}: ${os.type()} ${os.release()}, ${os.arch()}`],
    ['Run', `${timeText(when)} by ${who}`],
  ];
}

export function verifyCases(caseGroups: CaseGroup[]): Verification {
  const groups = caseGroups.map(({ cases, ...group }) => ({ ...group, values: cases.map(verified) }));
  const values = groups.flatMap((group) => group.values);
  const failures = values.filter(({ passed }) => !passed).length;
  const summary =
    failures === 0
      ? `Passed: all ${values.length} values agree with their references.`
      : `FAILED: ${failures} of ${values.length} values differ from their references. Do not rely on this installation.`;
  return { passed: failures === 0, summary, circumstances: circumstances(), groups };
}

/** Computes every built-in reference case on this installation. */
export async function verify(): Promise<Verification> {
  return verifyCases([...chartCases, kindCases, runLengthCases, await readingCases()]);
}
