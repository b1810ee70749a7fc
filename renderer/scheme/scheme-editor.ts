import { schemeSchema, type Scheme } from '@shared/schema/scheme';
import type { Editor } from '../ui/editor';

/** The same fields set the scheme of a chart, of a design and of a study. */
export interface SchemeProps {
  scheme: Scheme;
  edit: Editor<Scheme>;
}

const DEFAULTS = schemeSchema.parse({});

export function setLimits(scheme: Scheme, limits: Scheme['limits']): void {
  scheme.limits = limits;
  // A value left behind in a hidden field could block the next choice, with no way to mend it.
  if (limits === 'constant') scheme.z = DEFAULTS.z;
  if (limits !== 'gfir') scheme.psi = DEFAULTS.psi;
  if (limits !== 'mfir') scheme.holdFirst = false;
}
