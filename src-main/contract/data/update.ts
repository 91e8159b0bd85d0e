
export interface ChangedValue {
  series: string;
  date: string;
  before: number;
  after: number;
  /** Prices are compared by their returns, since adjusted prices change level with every dividend. */
  unit: 'percent' | 'number';
}

/** What an update would do, shown before it is made. */
export interface UpdateChanges {
  summary: string;
  addedCount: number;
  changedCount: number;
  /** The largest changes to history. */
  changed: ChangedValue[];
  notes: string[];
  isEmpty: boolean;
}
