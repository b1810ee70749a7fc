import { messageOf, Refusal } from '@shared/refusal';
import { atOnce } from '../files/gently';
import { findTargetsSheet, readTargets } from '../import/targets/read-targets';
import { refreshFrom } from '../table/sources/refresh-from';
import { SourceReader, type Content } from '../table/sources/source-reader';
import { pack, unpack } from './packing';
import type { JobInput, JobName, ReaderJobs, ReaderMessage, ReaderRequest } from './reader-messages';

const tell = (message: ReaderMessage): void => process.parentPort.postMessage(message);

function jobsOn(from: Content): ReaderJobs {
  const reader = new SourceReader(from, (step, done) => tell({ step, done }));
  return {
    async read(options) {
      const { reading, sha256 } = await reader.read(options);
      const book = await reader.soleBook(options);
      return { reading, sha256, targetsSheet: book && findTargetsSheet(book, reading.sheet) };
    },
    async targets(options) {
      const book = await reader.soleBook(options);
      if (!book) throw new Refusal('A table of targets is read from one file.');
      return readTargets(book, options, 'paths' in from ? from.paths[0] : null);
    },
    refresh: (request) => refreshFrom(reader, request),
  };
}

/** Kept between requests, so that choosing another sheet or range does not read the files again. */
let jobs: ReaderJobs | undefined;

process.parentPort.on('message', ({ data: { from, job, input } }: { data: ReaderRequest }) => {
  jobs ??= jobsOn(from);
  const run = jobs[job] as (input: JobInput<JobName>) => Promise<unknown>;
  run(atOnce(unpack(input))).then(
    (answer) => tell({ answer: atOnce(pack(answer)) }),
    (error: unknown) =>
      tell({
        refusal:
          error instanceof Refusal ? error.message : `The file could not be read: ${messageOf(error)}.`,
      }),
  );
});
