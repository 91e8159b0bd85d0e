import type { Day } from '../contract/basics/calendar';
import type { Progress } from '../contract/basics/progress';
import type { ChoiceName, ImportChoices } from '../contract/data/import-choices';
import { emptyInsight, type FileInsight } from '../contract/library/import-preview';

/** For each series of a newer file, by name: the library's last figure, as a file would give it. */
export type Anchors = ReadonlyMap<string, { day: Day; value: number }>;

/** The roles that columns had under the same headers before, by the layout's key. */
export type KnownLayouts = ReadonlyMap<string, readonly string[]>;

/** What the dataset that a file continues says about how to read it. */
export interface Precedents {
  anchors?: Anchors;
  layouts?: KnownLayouts;
}

/** Carries the user's choices through the reading of one file, and collects what was found on the way. */
export class ReadContext {
  readonly insight: FileInsight;
  readonly notes: string[] = [];
  /** The name of the sheet that is read; empty for a text file. */
  sheet = '';

  constructor(
    file: string,
    public choices: ImportChoices,
    readonly progress: Progress,
    /** The choices are shared with other files. */
    readonly isOneOfSeveral: boolean,
    readonly precedents: Precedents = {},
  ) {
    this.insight = emptyInsight(file);
  }

  /** The file updates a dataset, which has already settled what its series mean. */
  get isUpdate(): boolean {
    return this.precedents.layouts !== undefined;
  }

  detected(choice: ChoiceName, value: string, why: string): void {
    const others = this.insight.detections.filter((each) => each.choice !== choice);
    this.insight.detections = [...others, { choice, value, why }];
  }

  /** Returns a function that restores the present notes and insight, in case a reading is rejected. */
  checkpoint(): () => void {
    const [notes, insight] = [[...this.notes], Object.getOwnPropertyDescriptors(this.insight)];
    return () => {
      this.notes.splice(0, Infinity, ...notes);
      Object.defineProperties(this.insight, insight);
    };
  }

  crossChecked(agrees: boolean, text: string): void {
    this.insight.crossChecks = [...this.insight.crossChecks, { agrees, text }];
    this.note(text);
  }

  note(text: string): void {
    if (!this.notes.includes(text)) this.notes.push(text);
  }
}
