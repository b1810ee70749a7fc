import { Refusal } from '@shared/refusal';
import type { Scheme } from '@shared/schema/scheme';
import { figure } from '@shared/phrases';
import { hasConstantLimits, limitFactor, narrowestGfirTime } from './start-up-limits';
import { isBeyond, LARGEST } from './tolerance';

function checkMask({ headStart, restart, limits, sides }: Scheme): void {
  const extra =
    (headStart > 0 && 'a head start') ||
    (restart !== 'none' && 'a restart') ||
    (limits !== 'constant' && 'start-up limits') ||
    (sides !== 'both' && 'one side only');
  if (extra) throw new Refusal(`A V-mask cannot have ${extra}. Use the tabular CUSUM for that.`);
}

function checkSums(scheme: Scheme): void {
  const factor = limitFactor(scheme);
  if (scheme.limits === 'gfir' && !hasConstantLimits(scheme)) {
    const t = narrowestGfirTime(scheme);
    if (!(factor(t) > 0)) {
      throw new Refusal(
        `With ψ (psi) = ${scheme.psi} and z = ${scheme.z}, the GFIR limit falls to zero or below ` +
          `at point ${figure(t)}. Use a smaller ψ.`,
      );
    }
  }
  const firstLimit = scheme.h * factor(1);
  if (!isBeyond(firstLimit, scheme.headStart)) {
    const limit = hasConstantLimits(scheme) ? 'h' : 'the first start-up limit';
    throw new Refusal(
      `The head start (${figure(scheme.headStart)}) must be less than ${limit} (${figure(firstLimit)}).`,
    );
  }
}

/** Refuses values that pass the schema one by one but make no sense together, for the scheme's kind. */
export function checkScheme(scheme: Scheme): void {
  const sizes = { k: scheme.k, h: scheme.h, 'The width L': scheme.width };
  for (const [name, value] of Object.entries(sizes)) {
    if (!(value <= LARGEST)) throw new Refusal(`${name} is too large: the most is ${LARGEST}.`);
  }
  if (scheme.kind === 'vmask') checkMask(scheme);
  if (scheme.kind === 'cusum' || scheme.kind === 'scale') checkSums(scheme);
}
