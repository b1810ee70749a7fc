import { KINDS } from '@shared/kinds/kinds';
import { Refusal } from '@shared/refusal';
import type { Scheme } from '@shared/schema/scheme';
import { NUMERICS } from '../kinds/kinds';
import { LARGEST } from '../numerics/tolerance';

function checkMask({ headStart, restart, limits, sides }: Scheme): void {
  const extra =
    (headStart > 0 && 'a head start') ||
    (restart !== 'none' && 'a restart') ||
    (limits !== 'constant' && 'start-up limits') ||
    (sides !== 'both' && 'one side only');
  if (extra) throw new Refusal(`A V-mask cannot have ${extra}. Use the tabular CUSUM for that.`);
}

/** Refuses values that pass the schema one by one but make no sense together, for the scheme's kind. */
export function checkScheme(scheme: Scheme): void {
  const sizes = { k: scheme.k, h: scheme.h, 'The width L': scheme.width };
  for (const [name, value] of Object.entries(sizes)) {
    if (!(value <= LARGEST)) throw new Refusal(`${name} is too large: the most is ${LARGEST}.`);
  }
  if (KINDS[scheme.kind].shape === 'mask') checkMask(scheme);
  NUMERICS[scheme.kind].check?.(scheme);
}
