import { problemOf } from '$contract/basics/errors';
import { quoted } from '$contract/basics/wording';
import type { ProducedFile } from '$contract/library/entries';
import { saveFile } from '../host/service';

export interface Notice {
  text: string;
  isProblem?: boolean;
  undo?: () => Promise<unknown> | void;
}

const LIFE_MS = { plain: 5000, withUndo: 15_000 };
const MOST_SHOWN = 3;

class Notices {
  shown = $state.raw<Notice[]>([]);

  /** A problem stays until it is dismissed. */
  tell(notice: Notice): void {
    this.shown = [...this.shown.filter(({ text }) => text !== notice.text), notice].slice(-MOST_SHOWN);
    if (!notice.isProblem) setTimeout(() => this.dismiss(notice), notice.undo ? LIFE_MS.withUndo : LIFE_MS.plain);
  }

  dismiss(notice: Notice): void {
    this.shown = this.shown.filter((other) => other !== notice);
  }
}

export const notices = new Notices();

/** Does what the user asked for, and tells them if it fails. */
export async function act(work: () => unknown): Promise<void> {
  try {
    await work();
  } catch (error) {
    const { kind, message, remedy } = problemOf(error);
    notices.tell({ text: `${message} ${remedy}`, isProblem: kind !== 'cancelled' });
  }
}

/** False if the user decided not to save. */
export async function deliver(file: ProducedFile): Promise<boolean> {
  const isSaved = await saveFile(file);
  if (isSaved) notices.tell({ text: `Exported ${quoted(file.name)}.` });
  return isSaved;
}
