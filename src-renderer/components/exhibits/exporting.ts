import type { Exhibit } from '$contract/exhibits/exhibit';
import type { View } from '$contract/exhibits/view';
import type { ProducedFile } from '$contract/library/entries';
import { base64Of, blobOf, pngOf } from '../../host/bytes';
import { call } from '../../host/service';

const PNG_WIDTH = 2240;

export type Format = 'csv' | 'xlsx' | 'svg' | 'png';

/** A PNG is the SVG as the browser draws it. `rows` chooses and orders a table's rows. */
export async function exported(view: View, { id }: Exhibit, format: Format, rows?: number[]): Promise<ProducedFile> {
  const file = await call('views.export', { view, id, rows, format: format === 'png' ? 'svg' : format });
  if (format !== 'png') return file;
  return {
    name: file.name.replace(/svg$/, 'png'),
    mediaType: 'image/png',
    base64: await base64Of(await pngOf(await blobOf(file), PNG_WIDTH)),
  };
}
