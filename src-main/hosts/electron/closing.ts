import { app, dialog } from 'electron';
import { onStopSignal } from '../../service/commands/stop-signals';
import type { LongWork } from './long-work';
import type { AppWindow } from './window';

const LONGEST_WAIT_FOR_THE_PAGE_MS = 5000;
const NO_ANSWER = 'The window does not answer, so your last change may not be saved.';

/** Before the window closes, what is being typed is saved, and the user is asked about all that would be lost. */
export class Closing {
  private isUnderWay = false;
  private isQuitting = false;
  /** The system has told Ballast to stop, so no one may be there to answer. */
  private readonly forced = new AbortController();
  private onEditsFinished?: (unsaved?: string) => void;

  constructor(
    private readonly window: AppWindow,
    private readonly work: LongWork,
  ) {
    app.on('before-quit', () => (this.isQuitting = true));
    onStopSignal(() => {
      this.forced.abort();
      app.quit();
    });
  }

  editsFinished(unsaved?: string): void {
    this.onEditsFinished?.(unsaved);
  }

  async begin(): Promise<void> {
    if (this.isUnderWay) return;
    this.isUnderWay = true;
    if (await this.isAgreed()) {
      await this.window.destroy();
      // Holding back the window's closing cancelled the quit, so quit again.
      if (this.isQuitting) app.quit();
    }
    this.isUnderWay = this.isQuitting = false;
  }

  private async isAgreed(): Promise<boolean> {
    const { doing } = this.work;
    if (doing && !(await this.confirm(`Ballast is still ${doing}.`))) return false;
    const unsaved = await this.finishEdits();
    return doing !== undefined || !unsaved || this.confirm(unsaved);
  }

  private finishEdits(): Promise<string | undefined> {
    return new Promise((resolve) => {
      if (!this.window.isListening) return resolve(undefined);
      this.onEditsFinished = resolve;
      setTimeout(resolve, LONGEST_WAIT_FOR_THE_PAGE_MS, NO_ANSWER);
      this.window.ask({ finishEdits: true });
    });
  }

  private async confirm(message: string): Promise<boolean> {
    const { signal } = this.forced;
    if (signal.aborted) return true;
    const { response } = await dialog.showMessageBox(this.window.show(), {
      type: 'question',
      title: 'Quit Ballast?',
      message,
      detail: 'If you quit now, what is unfinished is lost. All that has been saved is safe.',
      buttons: ['Keep working', 'Quit'],
      defaultId: 0,
      cancelId: 0,
      noLink: true,
      signal,
    });
    return response === 1 || signal.aborted;
  }
}
