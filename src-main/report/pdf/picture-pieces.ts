import { InputError } from '../../contract/basics/errors';
import type { PictureItem } from '../../contract/documents/client-document';
import type { Piece, Setting } from './pieces';

const TALLEST = 400;

/** Across its column, unless that would make it too tall. */
export function picturePieces({ spacing }: Setting, { picture, alt }: PictureItem, width: number): Piece[] {
  const height = Math.min(TALLEST * spacing, (width * picture.height) / picture.width);
  const piece: Piece = {
    height,
    draw: (canvas, { x, y }) =>
      canvas.tagged({ type: 'Figure', alt }, () => {
        try {
          canvas.pdf.image(Buffer.from(picture.jpeg, 'base64'), x, y, { fit: [width, height] });
        } catch {
          throw new InputError('A picture on a page of your own cannot be read.', 'Choose it again under Sections.');
        }
      }),
  };
  return [piece];
}
