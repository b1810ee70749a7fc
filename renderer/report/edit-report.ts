import type { ReportSetup } from '@shared/schema/report';
import { call, outcomeOf } from '../state/bridge';

let edits: Promise<string | undefined> = Promise.resolve(undefined);

/** Changes the report's settings; answers with why not, if that is refused. Quick edits wait their turn. */
export function editReport(
  label: string,
  change: (setup: ReportSetup) => unknown,
): Promise<string | undefined> {
  const edit = edits.then(async () => {
    const setup = await call('report:setup');
    change(setup);
    await call('report:update', { label, setup });
  });
  return (edits = outcomeOf(edit));
}
