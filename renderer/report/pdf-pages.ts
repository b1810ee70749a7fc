import { getDocument, GlobalWorkerOptions, PDFWorker, type PDFDocumentProxy } from 'pdfjs-dist';
import workerAddress from 'pdfjs-dist/build/pdf.worker.min.mjs?url';

GlobalWorkerOptions.workerSrc = workerAddress;
/** One serves every preview, since starting it takes longer than reading a report. */
const worker = new PDFWorker();

export interface Pages {
  pdf: PDFDocumentProxy;
  /** Width over height. */
  shape: number;
}

export async function readPages(data: Uint8Array): Promise<Pages> {
  const pdf = await getDocument({ data, worker, isEvalSupported: false }).promise;
  const { width, height } = (await pdf.getPage(1)).getViewport({ scale: 1 });
  return { pdf, shape: width / height };
}
