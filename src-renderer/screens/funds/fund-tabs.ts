import type { UniversePart } from '$contract/funds/universe';

/** What an address calls each page. */
export const PAGE_NAMES: Partial<Record<UniversePart, string>> = {
  overview: 'Side by side',
  groups: 'All groups',
  table: 'Fund table',
  screen: 'Screen',
  'screen-test': 'Would it have worked?',
  funds: 'Shortlist',
  skill: 'Skill or luck',
  strategies: 'One strategy for all',
};

/** A tab opens on its first page. The page of all groups has no tab, since grouping the funds leads to it. */
export const FUND_TABS: { name: string; pages: UniversePart[] }[] = [
  { name: 'Side by side', pages: ['overview'] },
  { name: 'Fund table', pages: ['table'] },
  { name: 'Screen', pages: ['screen', 'screen-test'] },
  { name: 'Shortlist', pages: ['funds'] },
  { name: 'Research', pages: ['skill', 'strategies'] },
];

export function pageAt(name: string | undefined): UniversePart | undefined {
  // The watchlist is on the page of the shortlist, and keeps an address of its own.
  if (name === 'Watchlist') return 'funds';
  return (Object.keys(PAGE_NAMES) as UniversePart[]).find((page) => PAGE_NAMES[page] === name);
}
