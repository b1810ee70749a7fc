import type { Handlers } from '@shared/ipc/channel';
import type { schemeChannels } from '@shared/ipc/scheme-channels';
import { Refusal } from '@shared/refusal';
import type { Verification } from '@shared/results/verification';
import type { ShellContext } from '../context';
import { exportFile } from '../exporting';

type VerifyHandlers = Pick<Handlers<typeof schemeChannels>, 'verify:run' | 'verify:record'>;

export function verifyHandlers(context: ShellContext): VerifyHandlers {
  let lastRun: Verification | undefined;
  return {
    'verify:run': async () => (lastRun = await (await import('../../verification/verify')).verify()),
    'verify:record': async (how) => {
      if (!lastRun) throw new Refusal('The verification has not been run yet.');
      const { verificationDocument } = await import('../../verification/verification-document');
      const { documentPdf, printDocument } = await import('../printing');
      const page = verificationDocument(lastRun);
      if (how === 'print') await printDocument(context, page);
      else await exportFile(context, 'Driftline verification', 'pdf', () => documentPdf(page));
    },
  };
}
