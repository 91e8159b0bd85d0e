import type { Band, Item, Section } from '../../contract/documents/client-document';
import type { Block, Report } from '../../contract/documents/report';
import { QUESTIONS } from '../../contract/evidence/analyses';
import { isDrawing, type Exhibit } from '../../contract/exhibits/exhibit';
import type { View } from '../../contract/exhibits/view';
import type { Phrasebook } from '../../display/languages/phrasebook';
import { PALETTE_SIZE } from '../../display/palette';
import { recoloured } from '../building/exhibits';
import { addedItems } from './added-exhibits';
import { sideBySide } from './drafting';

const VIEW_TITLES: Record<Exclude<View['kind'], 'analysis'>, string> = {
  account: 'Account',
  firm: 'All accounts',
  series: 'The data',
  comparison: 'The strategies side by side',
  holdings: 'Holdings',
  profile: 'Performance',
  positions: 'Positions',
  paper: 'Beside the paper',
  portfolio: 'The portfolio',
  live: 'The live record',
  trades: 'Trades',
  universes: 'The funds',
};
/** The exhibits of a profile that open a new subject. */
const PROFILE_TITLES: Record<string, string | undefined> = {
  statistics: 'Risk',
  exposure: 'What it holds',
  positions: 'What it holds',
};
const NARROW = { columns: 3, rows: 14, letters: 62 };

/** Whether it reads well in half the width of a page. */
function isNarrow(exhibit: Exhibit, items: readonly Item[]): boolean {
  if (isDrawing(exhibit)) return exhibit.width === 'half';
  const [item] = items;
  if (items.length !== 1 || item.type !== 'table') return false;
  const lettersIn = ({ label, cells }: (typeof item.rows)[number]): number =>
    cells.reduce((total, { text }) => total + Math.max(10, text.length), label.length);
  return (
    item.columns.length <= NARROW.columns &&
    item.rows.length <= NARROW.rows &&
    item.rows.every((row) => lettersIn(row) <= NARROW.letters)
  );
}

/** Two narrow exhibits that follow each other stand side by side. All else runs on in one column. */
function bandsOf(exhibits: readonly Exhibit[], sectionTitle: string, words: Phrasebook): Band[] {
  const entries = exhibits.map((exhibit) => {
    const items = addedItems(exhibit, words).map((item): Item => {
      const title = item.title === sectionTitle ? '' : item.title;
      return item.type === 'text' && exhibit.id === 'answer' ? { ...item, title, look: 'lead' } : { ...item, title };
    });
    return { items, isNarrow: isNarrow(exhibit, items) };
  });
  const bands: Band[] = [];
  for (let place = 0; place < entries.length; place++) {
    const [{ items, isNarrow: isHalf }, next, open] = [entries[place], entries.at(place + 1), bands.at(-1)];
    if (isHalf && next?.isNarrow) bands.push(sideBySide(items, entries[++place].items));
    else if (open?.length === 1) open[0].items.push(...items);
    else if (items.length > 0) bands.push([{ items }]);
  }
  return bands;
}

/** The firm's colour goes to the strategy or the proposal that a document is about, and its accent to what that is set beside. */
export function inFirmColour(views: readonly View[]): (colour: number) => number {
  const subject = views.find((view) => 'strategy' in view);
  const isProposal = views.some((view) => view.kind === 'portfolio' && view.current);
  const place = subject?.study.strategies.findIndex(({ name }) => name === subject.strategy) ?? Number(isProposal);
  const own = Math.max(0, place) % PALETTE_SIZE;
  if (!subject) return (colour) => (colour === own ? 0 : colour < own ? colour + 1 : colour);
  // A study assigns colours by position, and most of its strategies are not in the document.
  const met = [own];
  return (colour) => (met.includes(colour) ? met.indexOf(colour) : met.push(colour) - 1);
}

/** With a cover, each subject is a section of its own, which the contents list. */
export function researchSections(report: Report, shownBy: readonly Exhibit[][], words: Phrasebook): Section[] {
  const runs: { title: string; view?: number; exhibits: Exhibit[] }[] = [];
  const titleOf = (block: Block): string => {
    const open = runs.at(-1);
    if (!report.hasCover) return '';
    if (block.type === 'commentary') return open?.title ?? block.title;
    const view = report.views[block.view];
    if (view.kind === 'analysis') return QUESTIONS[view.analysis];
    const own = view.kind === 'profile' ? PROFILE_TITLES[block.id ?? ''] : undefined;
    return own ?? (open?.view === block.view ? open.title : VIEW_TITLES[view.kind]);
  };
  const colourFor = inFirmColour(report.views);
  report.blocks.forEach((block, place) => {
    if (shownBy[place].length === 0) return;
    const title = titleOf(block);
    if (runs.at(-1)?.title !== title) runs.push({ title, exhibits: [] });
    const run = runs[runs.length - 1];
    if (block.type === 'exhibit') run.view = block.view;
    run.exhibits.push(...shownBy[place].map((exhibit) => recoloured(exhibit, colourFor)));
  });
  return runs
    .map(({ title, exhibits }, place) => ({ id: `body-${place + 1}`, title, bands: bandsOf(exhibits, title, words) }))
    .filter(({ bands }) => bands.length > 0);
}
