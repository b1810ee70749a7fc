import { givenFields } from '@shared/kinds/schemes';
import { EXCLUDED, type Analysis, type Origin, type Stage } from '@shared/results/analysis';
import { ownStandard } from '@shared/results/own-units';
import { isEmptyChoice, type ChartSettings } from '@shared/schema/chart-settings';
import { withStandards, type StandardField } from '@shared/schema/stage-standards';
import { NO_VALUES, type GivenOrigin } from '@shared/schema/standards';
import { inRanges } from '@shared/schema/subgroup-ranges';
import { extent, range } from 'd3-array';

type Estimated = Extract<Origin, { from: 'estimated' }>;

/** The indices of a stage's points that lie in its baseline, excluded or not. */
function baselinePoints({ points, numbered }: Analysis, settings: ChartSettings, stage: Stage): number[] {
  const all = range(stage.start, stage.end).filter((index) => points.n[index] > 0);
  if (isEmptyChoice(settings.estimation.estimateFrom)) return all;
  const chosen = all.filter((index) => inRanges(numbered.estimateFrom, points.subgroup[index]));
  return chosen.length > 0 ? chosen : all;
}

function frozenOrigin(
  analysis: Analysis,
  settings: ChartSettings,
  stage: Stage,
  origin: Estimated,
): GivenOrigin {
  const { labels, flags } = analysis.points;
  const indices = baselinePoints(analysis, settings, stage);
  const [first, last] = labels?.type === 'date' ? extent(indices, (index) => labels.values[index]) : [];
  return {
    ...origin,
    from: 'frozen',
    excluded: indices.filter((index) => flags[index] & EXCLUDED).length,
    dates: first === undefined || last === undefined ? null : [first, last],
  };
}

/** The stage that a borrowed value began in. */
function lenderOf({ stages }: Analysis, place: number, field: StandardField): Stage {
  let lender = place;
  while (stages[lender][`${field}Origin`].from === 'previous-stage') lender--;
  return stages[lender];
}

/** The settings with what these stages estimate turned into values, also in the stages that borrow from them. */
export function withFrozen(analysis: Analysis, settings: ChartSettings, frozen: Set<Stage>): ChartSettings {
  // Values on the scale of an estimated λ would move with it.
  const transform = analysis.transform ?? settings.transform;
  return withStandards({ ...settings, transform }, analysis.stages, (stage, place) => {
    let { standard } = stage;
    for (const field of givenFields(settings)) {
      const lender = lenderOf(analysis, place, field);
      const origin = lender[`${field}Origin`];
      const isOwnGiven = lender === stage && origin.from !== 'estimated';
      if (!frozen.has(lender) || isOwnGiven || origin.from === 'later-stage' || origin.from === 'target')
        continue;
      const given = origin.from === 'estimated' ? frozenOrigin(analysis, settings, lender, origin) : origin;
      standard = {
        ...NO_VALUES,
        ...standard,
        [field]: ownStandard(analysis, stage)[field],
        [`${field}Origin`]: given,
      };
    }
    // A stage that was content to be estimated must not now look like a new lot.
    return standard ?? (stage.provisional ? null : NO_VALUES);
  });
}
