import { z } from 'zod';
import { between, choice, text, wholeBetween } from './fields';

/** Width and height in millimetres, held upright. */
const PAPER_SIZES = { A4: [210, 297], Letter: [215.9, 279.4] } as const;
export const MAX_LOGO_CHARACTERS = 400_000;
const MAX_SIGNATURE_LINES = 4;
export const MM_PER_INCH = 25.4;
const MAX_MEGAPIXELS = 50;

const pageSetupSchema = z.object({
  paper: choice('The paper', ['A4', 'Letter']).default('A4'),
  orientation: choice('The orientation', ['portrait', 'landscape']).default('portrait'),
  /** In millimetres, on all four sides. */
  margin: between('The margin', 5, 40).default(15),
});
export type PageSetup = z.infer<typeof pageSetupSchema>;

/** The sheet as it is turned, in millimetres. */
export function sheetSize({ paper, orientation }: PageSetup): { width: number; height: number } {
  const [short, long] = PAPER_SIZES[paper];
  return orientation === 'portrait' ? { width: short, height: long } : { width: long, height: short };
}

/** What stays the same from one of a lab's reports to the next. */
export const stationerySchema = z.object({
  labName: text('The lab name', 200).default(''),
  logo: text('The logo', MAX_LOGO_CHARACTERS)
    .regex(/^data:image\/(png|jpeg);base64,[A-Za-z0-9+/]+=*$/, 'The logo must be a PNG or JPEG picture.')
    .nullable()
    .default(null),
  page: pageSetupSchema.prefault({}),
});
export type Stationery = z.infer<typeof stationerySchema>;

const on = z.boolean().default(true);
const off = z.boolean().default(false);

const sectionsSchema = z.object({
  verdict: on,
  chart: on,
  stages: on,
  scheme: on,
  signals: on,
  notes: on,
  checks: on,
  warnings: on,
  source: on,
  table: off,
  studies: off,
  log: off,
  signatures: on,
});
export type Section = keyof z.infer<typeof sectionsSchema>;

export const reportSettingsSchema = z.object({
  /** Null until the project's report is first set up: the PC's own is used meanwhile. */
  stationery: stationerySchema.nullable().default(null),
  scope: choice('What to report', ['chart', 'project']).default('chart'),
  sections: sectionsSchema.prefault({}),
  /** Null draws the whole series as one chart. */
  subgroupsPerPage: wholeBetween('Subgroups a page', 10, 1_000_000).nullable().default(null),
  /** The printed review has compact charts. */
  reviewCharts: off,
  signatureLines: z
    .array(text('A line to sign', 60))
    .max(MAX_SIGNATURE_LINES, `A report can have at most ${MAX_SIGNATURE_LINES} lines to sign.`)
    .default(['Prepared by', 'Reviewed by']),
});
export type ReportSettings = z.infer<typeof reportSettingsSchema>;

/** The settings as they take effect. */
export interface ReportSetup extends ReportSettings {
  stationery: Stationery;
}

/** Millimetres as pixels; by default the CSS pixels in which pages and charts are laid out. */
export function pixels(millimetres: number, dpi = 96): number {
  return Math.round((millimetres / MM_PER_INCH) * dpi);
}

/** A chart exported by itself. */
export const pictureSizeSchema = z
  .object({
    width: between('The width', 80, 600),
    height: between('The height', 50, 600),
    dpi: wholeBetween('The resolution', 72, 1200),
  })
  .refine(
    ({ width, height, dpi }) => pixels(width, dpi) * pixels(height, dpi) <= MAX_MEGAPIXELS * 1e6,
    `A picture can have at most ${MAX_MEGAPIXELS} million pixels. Lower the size or the resolution.`,
  );
export type PictureSize = z.infer<typeof pictureSizeSchema>;

/** Fills the width of a page in Word, and grows with each companion chart. */
export function usualPictureSize(panels = 1): PictureSize {
  return { width: 170, height: Math.min(230, 70 + 30 * panels), dpi: 300 };
}
