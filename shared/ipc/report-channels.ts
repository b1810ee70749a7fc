import { z } from 'zod';
import { idSchema, text } from '../schema/fields';
import { periodSchema, WHOLE_RECORD } from '../schema/period';
import {
  pictureSizeSchema,
  reportSettingsSchema,
  stationerySchema,
  type ReportSetup,
} from '../schema/report';
import { answers } from './channel';

const MOST_PNG_BYTES = 100_000_000;

const period = periodSchema.default(WHOLE_RECORD);
/** The chart in view. With none, the report is of the whole project. */
const inView = z.object({ chartId: idSchema.nullable(), period });
const picture = z.object({ chartId: idSchema, period, size: pictureSizeSchema });
const png = z
  .instanceof(Uint8Array)
  .refine(({ length }) => length <= MOST_PNG_BYTES, 'The picture is too large.');

/** Those that answer with a boolean say whether a file was written, and tell the user themselves. */
export const reportChannels = {
  'report:setup': answers<ReportSetup>().to(z.undefined()),
  'report:update': answers<void>().to(
    z.object({
      label: text('A label'),
      setup: reportSettingsSchema.extend({ stationery: stationerySchema }),
    }),
  ),
  /** The picture that the user chose, ready to be the logo; null if they cancelled. */
  'report:choose-logo': answers<string | null>().to(z.undefined()),
  /** The very PDF that would be exported. */
  'report:preview': answers<Uint8Array>().to(inView),
  'report:print': answers<void>().to(inView),
  'report:export': answers<boolean>().to(inView.extend({ format: z.enum(['pdf', 'html']) })),
  'report:export-results': answers<boolean>().to(
    z.object({ chartId: idSchema, period, format: z.enum(['xlsx', 'csv']) }),
  ),
  'report:export-svg': answers<boolean>().to(picture),
  /** The chart as SVG. Only the window can turn that into pixels, for a PNG or the clipboard. */
  'report:picture': answers<string>().to(picture),
  'report:export-png': answers<boolean>().to(picture.extend({ png })),
  /** The change log alone. */
  'report:log': answers<void>().to(z.object({ action: z.enum(['print', 'pdf', 'csv']) })),
};
