import PdfDocument from 'pdfkit';
import { InputError } from '../../contract/basics/errors';

/** The options under which pdfkit encrypts with AES-256. Whoever has the password may do anything with the document. */
export function protectedBy(password: string): PDFKit.PDFDocumentOptions {
  const options: PDFKit.PDFDocumentOptions = {
    pdfVersion: '1.7ext3',
    userPassword: password,
    permissions: {
      printing: 'highResolution',
      copying: true,
      annotating: true,
      contentAccessibility: true,
    },
  };
  try {
    new PdfDocument({ ...options, autoFirstPage: false, font: '' }).destroy();
  } catch {
    throw new InputError(
      "A PDF's password cannot have one of these characters.",
      'Leave out emoji and rare signs, and keep to one direction of writing.',
    );
  }
  return options;
}
