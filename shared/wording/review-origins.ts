import { groups } from 'd3-array';
import { counted } from '../phrases';
import type { LotReview, Review } from '../results/review';
import { lotName } from './review-tables';
import { originText } from './stage-summary';

export function standardOrigin({
  targetOrigin,
  sigmaOrigin,
}: Pick<LotReview, 'targetOrigin' | 'sigmaOrigin'>): string {
  const [ofTarget, ofSigma] = [originText(targetOrigin), originText(sigmaOrigin)];
  return ofTarget === ofSigma ? ofTarget : `${ofTarget} (target); ${ofSigma} (SD)`;
}

/** The lots by where their standards came from. The commonest origin comes last, for all that are not named. */
export function originsOf({ charts }: Review): { origin: string; lots: string }[] {
  const all = charts.flatMap((chart) => chart.lots.map((lot) => ({ name: lotName(chart, lot), lot })));
  const alike = groups(all, ({ lot }) => standardOrigin(lot));
  alike.sort(([, a], [, b]) => a.length - b.length);
  return alike.map(([origin, members], place) => {
    const isTheRest = place === alike.length - 1 && members.length > 2;
    if (!isTheRest) return { origin, lots: members.map(({ name }) => name).join('; ') };
    return { origin, lots: `${place === 0 ? 'all' : 'the other'} ${counted(members.length, 'lot')}` };
  });
}
