import type { Progress } from '../../contract/basics/progress';
import type { CallName } from '../../contract/calls/calls';
import type { DesktopCallName } from '../../contract/calls/desktop';

const READING = 'reading your files';

/** The calls that a user waits for, each with the words that end "Ballast is still …". */
const DOING: Partial<Record<string, string>> = {
  'files.take': READING,
  'import.match': READING,
  'import.preview': READING,
  'import.commit': 'storing an import',
  'books.find': READING,
  'books.preview': READING,
  'books.commit': 'storing an import',
  'studies.open': 'opening a shared study',
  'studies.reproduce': 'reproducing a paper',
  'reports.export': 'making a document',
  'reports.remake': 'making a document',
  'reports.settle': 'archiving a document',
  'monthEnd.file': "issuing the month's documents",
  'library.backUp': 'making a backup',
  'library.check': 'checking the library',
  'library.restore': 'restoring a backup',
  'bin.erase': 'erasing',
} satisfies Partial<Record<CallName | DesktopCallName, string>>;

/** These are mostly quick. They count as long work once they have lasted. */
const SOMETIMES_LONG: Partial<Record<string, string>> = {
  'views.show': 'calculating',
  'views.evidence': 'calculating',
} satisfies Partial<Record<CallName, string>>;

const QUICK_MS = 1000;
// Electron's values for a task bar.
const NO_BAR = -1;
const OF_UNKNOWN_LENGTH = 2;

interface Task {
  doing: string;
  isLong: boolean;
  isAlwaysLong: boolean;
  share?: number;
}

/** Follows the calls under way, for the task bar and for the question before quitting. */
export class LongWork {
  private readonly tasks = new Set<Task>();
  private shown = NO_BAR;

  constructor(private readonly showOnTaskBar: (share: number) => void) {}

  /** What quitting now would cut short. */
  get doing(): string | undefined {
    const tasks = [...this.tasks];
    return (tasks.find(({ isAlwaysLong }) => isAlwaysLong) ?? tasks.find(({ isLong }) => isLong))?.doing;
  }

  async follow<Value>(call: string, work: (progress: Progress) => Promise<Value>): Promise<Value> {
    const doing = DOING[call] ?? SOMETIMES_LONG[call];
    if (typeof doing !== 'string') return work(() => {});
    const task: Task = { doing, isLong: false, isAlwaysLong: call in DOING };
    const update = (changes: Partial<Task>): void => {
      Object.assign(task, changes);
      this.show();
    };
    const timer = setTimeout(update, QUICK_MS, { isLong: true });
    this.tasks.add(task);
    try {
      return await work((share) => update({ share }));
    } finally {
      clearTimeout(timer);
      this.tasks.delete(task);
      this.show();
    }
  }

  private show(): void {
    const oldest = [...this.tasks].find(({ isLong }) => isLong);
    const share = oldest ? (oldest.share ?? OF_UNKNOWN_LENGTH) : NO_BAR;
    if (share !== this.shown) this.showOnTaskBar((this.shown = share));
  }
}
