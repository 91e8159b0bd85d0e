import type { ClientDocument } from '../../contract/documents/client-document';
import type { ReportFormat } from '../../contract/documents/report';
import type { ReportRecipe } from '../../contract/library/entries';
import { cleaned } from './item-table';

export async function officeFile(
  format: Exclude<ReportFormat, 'pdf'>,
  document: ClientDocument,
  recipe: ReportRecipe,
): Promise<Buffer> {
  if (format === 'xlsx') return (await import('./workbook')).workbookOf(cleaned(document));
  return (await import('./slides')).slidesOf(cleaned(document), {
    ...recipe,
    branding: { ...recipe.branding, firm: cleaned(recipe.branding.firm) },
  });
}
