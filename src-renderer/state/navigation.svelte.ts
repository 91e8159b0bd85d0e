import type { ScreenName } from '$contract/calls/commands';

export const STUDY_SECTIONS = ['Results', 'Evidence', 'Positions', 'Trade list', 'Live record', 'Compare'] as const;
export type StudySection = (typeof STUDY_SECTIONS)[number];

interface Navigation {
  screen: ScreenName;
  /** The tab that each screen was last on. A screen without one, or with one that it lacks, shows its first. */
  tabs: Partial<Record<ScreenName, string>>;
  dialog: 'backups' | 'privacy' | 'folders' | 'bin' | 'records' | 'about' | 'paper' | 'search' | 'manual' | null;
  /** The page that the manual was last open at, as `reports.md#commentary`. */
  manualLink?: string;
  /** What a search found in the bin or the archive, for their lists to open at. */
  sought?: string;
}

export const navigation = $state<Navigation>({ screen: 'Home', tabs: {}, dialog: null });

export function goTo(screen: ScreenName, tab?: string): void {
  navigation.screen = screen;
  navigation.tabs[screen] = tab;
}

export function tabOf<Tab extends string>(screen: ScreenName, tabs: readonly Tab[]): Tab {
  return tabs.find((tab) => tab === navigation.tabs[screen]) ?? tabs[0];
}
