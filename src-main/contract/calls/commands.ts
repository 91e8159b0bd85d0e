/** In the order of their shortcuts. */
export const SCREEN_NAMES = ['Home', 'Data', 'Funds', 'Portfolios', 'Strategies', 'Reports', 'Clients'] as const;
export type ScreenName = (typeof SCREEN_NAMES)[number];

export const STUDY_EXTENSION = 'ballast';

interface Command {
  label: string;
  /** Pressed with Ctrl, or with Command on a Mac. */
  keys?: string;
  /** A browser cannot do it. */
  needsDesktop?: boolean;
}

const ACTIONS = {
  importFiles: { label: 'Import files…', keys: 'I' },
  newStudy: { label: 'New study', keys: 'N' },
  openStudy: { label: 'Open a shared study…', keys: 'O' },
  reproducePaper: { label: 'Reproduce a paper…' },
  shareStudy: { label: 'Share the study…', keys: 'Shift+S' },
  exportPdf: { label: 'Export PDF…', keys: 'E' },
  print: { label: 'Print…', keys: 'P' },
  undo: { label: 'Undo', keys: 'Z' },
  redo: { label: 'Redo', keys: 'Shift+Z' },
  search: { label: 'Search…', keys: 'K' },
  back: { label: 'Back', keys: '[' },
  forward: { label: 'Forward', keys: ']' },
  folders: { label: 'Folders…', needsDesktop: true },
  backups: { label: 'Backups…' },
  privacy: { label: 'Privacy…' },
  lock: { label: 'Lock now', keys: 'L' },
  manual: { label: 'Manual', keys: '/' },
  about: { label: 'About Ballast' },
};
export type ActionName = keyof typeof ACTIONS;
export type CommandName = ActionName | ScreenName;

/** What the menus and the shortcuts offer. */
export const COMMANDS = {
  ...ACTIONS,
  ...Object.fromEntries(SCREEN_NAMES.map((label, place) => [label, { label, keys: String(place + 1) }])),
} as Record<CommandName, Command>;
