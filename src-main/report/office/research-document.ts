import type { ClientDocument } from '../../contract/documents/client-document';
import type { ReportRecipe } from '../../contract/library/entries';
import { addedItems } from '../../views/documents/added-exhibits';
import { text } from '../../views/documents/drafting';
import { disclosuresOf, frameOf, type ReportContent } from '../pdf';

/** A report that is a run of exhibits, in the form from which slides and workbooks are made. */
export function researchDocument(recipe: ReportRecipe, content: ReportContent): ClientDocument {
  const { report, branding } = recipe;
  const { locale, genre, title } = report;
  const { body, smallPrint, basis } = content;
  const { particulars, cautions, footer } = frameOf(recipe, content);
  const notes = [
    ...smallPrint.flatMap((exhibit) => addedItems(exhibit, locale)),
    ...text('disclosures', 'Important information', 'small-print', disclosuresOf(basis, branding)),
  ];
  return {
    language: 'en',
    locale,
    genre,
    title,
    particulars,
    asOf: '',
    issued: '',
    labels: cautions,
    footer,
    contentsTitle: null,
    sections: [
      { id: 'body', title: '', bands: [[{ items: body.flatMap((exhibit) => addedItems(exhibit, locale)) }]] },
      { id: 'notes', title: 'Notes', bands: [[{ items: notes }]] },
    ],
  };
}
