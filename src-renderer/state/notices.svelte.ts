import { problemOf } from '$contract/basics/errors';

export interface NoticeAction {
  label: string;
  run: () => unknown;
}

export interface Notice {
  text: string;
  isProblem?: boolean;
  /** It is about a single attempt, so the next notice replaces it. */
  isPassing?: boolean;
  undo?: () => Promise<unknown> | void;
  actions?: NoticeAction[];
}

const LIFE_MS = { plain: 5000, withButtons: 15_000 };
const READING_MS_A_LETTER = 60;
const MOST_SHOWN = 3;

class Notices {
  shown = $state.raw<Notice[]>([]);

  /** A problem stays on screen until it is dismissed. */
  tell(notice: Notice): void {
    const kept = this.shown.filter(({ text, isPassing }) => text !== notice.text && !isPassing);
    this.shown = [...kept, notice].slice(-MOST_SHOWN);
    const life = notice.undo || notice.actions?.length ? LIFE_MS.withButtons : LIFE_MS.plain;
    if (!notice.isProblem)
      setTimeout(() => this.dismiss(notice), Math.max(life, notice.text.length * READING_MS_A_LETTER));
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
    notices.tell({ text: `${message} ${remedy}`, isProblem: kind !== 'cancelled', isPassing: true });
  }
}
