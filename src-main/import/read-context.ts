import type { Progress } from '../contract/basics/progress';
import type { ChoiceName, ImportChoices } from '../contract/data/import-choices';
import type { FileInsight } from '../contract/library/import-preview';

/** Carries the user's choices through the reading of one file, and collects what was found on the way. */
export class ReadContext {
  readonly insight: FileInsight;
  readonly notes: string[] = [];
  /** The name of the sheet that is read; empty for a text file. */
  sheet = '';

  constructor(
    file: string,
    readonly choices: ImportChoices,
    readonly progress: Progress,
    /** The choices are shared with other files. */
    readonly isOneOfSeveral: boolean,
  ) {
    this.insight = { file, detections: [], sheets: [], blocks: [], cells: null, layoutKey: null, forms: [] };
  }

  detected(choice: ChoiceName, value: string, why: string): void {
    const others = this.insight.detections.filter((each) => each.choice !== choice);
    this.insight.detections = [...others, { choice, value, why }];
  }

  note(text: string): void {
    if (!this.notes.includes(text)) this.notes.push(text);
  }
}
