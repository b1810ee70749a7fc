// Chromium's own page numbers differ between a PDF and a printer, and its CSS margin boxes are too new to rely
// on. So every page keeps a strip free at its foot, and a numbered line is placed in each.
import { pixels, sheetSize, type PageSetup } from '@shared/schema/report';

const FOOT_MM = 8;

/** The room for content on one page, in CSS pixels. */
export function contentSize(page: PageSetup): { width: number; height: number } {
  const { width, height } = sheetSize(page);
  return {
    width: pixels(width - 2 * page.margin),
    height: pixels(height - 2 * page.margin - FOOT_MM),
  };
}

export function pageStyle(page: PageSetup): string {
  return `
    @page { size: ${page.paper} ${page.orientation}; margin: ${page.margin}mm }
    main { padding-bottom: ${FOOT_MM}mm; box-decoration-break: clone }
    .page-foot { position: absolute; left: 0; right: 0; display: flex; gap: 6mm; height: 4mm;
      color: #56606d; font-size: 7pt; white-space: nowrap }
    .page-foot-title { flex: 1; overflow: hidden; text-overflow: ellipsis }`;
}

export function pageFeet(count: number, maker: string): string {
  return Array.from(
    { length: count },
    (_, page) =>
      `<div class="page-foot" style="top: calc(${page + 1}00vh - 4.5mm)"><span class="page-foot-title"></span>` +
      `<span>${maker}</span><span>Page ${page + 1} of ${count}</span></div>`,
  ).join('');
}

/** For a PDF from Chromium, which leaves its page objects uncompressed. */
export function pageCount(pdf: Buffer): number {
  return pdf.toString('latin1').match(/^<<\s*\/Type\s*\/Page\b/gm)?.length ?? 1;
}
