import type { PDFDocumentProxy } from 'pdfjs-dist';
import workerUrl from 'pdfjs-dist/legacy/build/pdf.worker.min.mjs?url';
import { blobOf } from './bytes';

/** The caller destroys its `loadingTask`, which frees its worker. */
export async function openPdf(base64: string): Promise<PDFDocumentProxy> {
  const [{ GlobalWorkerOptions, getDocument }, bytes] = await Promise.all([
    import('pdfjs-dist/legacy/build/pdf.mjs'),
    blobOf({ base64, mediaType: 'application/pdf' }),
  ]);
  GlobalWorkerOptions.workerSrc = workerUrl;
  return getDocument({ data: await bytes.arrayBuffer(), useWasm: false }).promise;
}
