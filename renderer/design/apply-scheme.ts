import { schemeName } from '@shared/wording/run-length-wording';
import { hasSums } from '@shared/results/run-lengths';
import type { Scheme } from '@shared/schema/scheme';
import { editSettings } from '../scheme/edit';
import { setKind, typeInDataUnits } from '../scheme/scheme-changes';
import { runCommand } from '../state/bridge';
import { report, tell } from '../state/notices.svelte';
import { workspace } from '../state/workspace.svelte';

/** Gives the chart in view a scheme in standard errors, and shows it. Its restart and its companions' settings stay. */
export async function applyScheme(scheme: Scheme): Promise<boolean> {
  const { analysis, chart } = workspace;
  const { kind, k, h, headStart, sides, limits, z, psi, holdFirst, lambda, width, ewmaLimits } = scheme;
  const problem = await editSettings('Apply the design', (settings) => {
    setKind(settings, analysis, kind);
    if (!hasSums(kind))
      return Object.assign(settings.scheme, { width }, kind === 'ewma' && { lambda, ewmaLimits });
    typeInDataUnits(settings, analysis, false);
    settings.mask.errorRates = null;
    Object.assign(settings.scheme, { k, h, headStart, sides, limits, z, psi, holdFirst });
  });
  report(problem);
  if (problem) return false;
  tell(`${chart?.name} now uses ${schemeName(scheme)}.`);
  workspace.inspectorTab = 'scheme';
  runCommand('show-chart');
  return true;
}
