import { KINDS, takes } from '@shared/kinds/kinds';
import { schemeName } from '@shared/wording/run-length-wording';
import type { Scheme } from '@shared/schema/scheme';
import { editSettings } from '../scheme/edit';
import { setKind, typeInDataUnits } from '../scheme/scheme-changes';
import { runCommand } from '../state/bridge';
import { report, tell } from '../state/notices.svelte';
import { workspace } from '../state/workspace.svelte';

/** Gives the chart in view a scheme in standard errors, and shows it. Its restart and its companions' settings stay. */
export async function applyScheme(scheme: Scheme): Promise<boolean> {
  const { analysis, chart } = workspace;
  const { kind } = scheme;
  const designed = KINDS[kind].parameters.filter((parameter) => parameter !== 'restart');
  const problem = await editSettings('Apply the design', (settings) => {
    setKind(settings, analysis, kind);
    if (takes(kind, 'h')) {
      typeInDataUnits(settings, analysis, false);
      settings.mask.errorRates = null;
    }
    for (const parameter of designed) Object.assign(settings.scheme, { [parameter]: scheme[parameter] });
  });
  report(problem);
  if (problem) return false;
  tell(`${chart?.name} now uses ${schemeName(scheme)}.`);
  workspace.inspectorTab = 'scheme';
  runCommand('show-chart');
  return true;
}
