// Which items share a slide, and where each goes. Items keep their order.
import { itemsOf, type Item, type Section } from '../../contract/documents/client-document';
import { sum } from '../../core/stats/basics/moments';
import { paragraphsOf } from './item-table';
import { partsOf } from './slide-parts';
import { BODY, NOTE_POINTS, headingHeight, isNarrow, roomOf, stretches, textHeight, type Area } from './slide-room';

export interface Panel {
  item: Item;
  /** Empty where the item's title is the slide's. */
  title: string;
  area: Area;
}

export interface PlannedSlide {
  title: string;
  panels: Panel[];
  /** How much its type is enlarged, to fill the slide. */
  zoom: number;
  /** Its footnotes, and the warning that belongs beside its returns. */
  notes: string;
}

interface Entry {
  item: Item;
  caveat: string;
}

interface Column {
  items: Item[];
  x: number;
  w: number;
}

interface Arrangement extends Pick<PlannedSlide, 'panels' | 'zoom'> {
  /** Lower is better. */
  cost: number;
}

const GAP = { across: 0.5, down: 0.25 };
const MOST_ITEMS = 4;
const LEFT_SHARES = [0.5, 0.62, 0.38];
const ZOOMS = [1.45, 1.3, 1.15, 1];
/** Rows of a table may be this much taller than they need to be. */
const MOST_AIR = 1.45;
/** Costs are relative to an empty slide, which costs 1. */
const COST = { ofSlide: 0.06, ofItemAfterTwo: 0.04, ofUnequalColumns: 0.01, ofNarrowItemAcross: 0.07 };

function columnChoices(items: Item[]): Column[][] {
  const pairs = items.slice(1).flatMap((_, place) =>
    LEFT_SHARES.map((share) => {
      const w = (BODY.w - GAP.across) * share;
      return [
        { items: items.slice(0, place + 1), x: BODY.x, w },
        { items: items.slice(place + 1), x: BODY.x + w + GAP.across, w: BODY.w - GAP.across - w },
      ];
    }),
  );
  return [[{ items, x: BODY.x, w: BODY.w }], ...pairs];
}

/** Null if the items do not fit. One that is alone on its slide has nowhere else to go, so it is squeezed in. */
function stack({ items, x, w }: Column, height: number, zoom: number, isAlone: boolean): Panel[] | null {
  const needs = items.map((item) => {
    const title = isAlone ? '' : item.title;
    const room = roomOf(item, w, zoom);
    return { item, title, ...room, whole: room.height + headingHeight(title, item.subtitle, w) };
  });
  const spare = height - sum(needs.map(({ whole }) => whole)) - GAP.down * (items.length - 1);
  if (spare < 0 || needs.some(({ fitsWidth }) => !fitsWidth))
    return isAlone && zoom === 1 ? [{ item: items[0], title: '', area: { x, y: BODY.y, w, h: height } }] : null;
  const charts = items.filter(stretches).length;
  const isTable = ({ item }: { item: Item }): boolean => item.type === 'table' || item.type === 'facts';
  const air = Math.min(MOST_AIR - 1, spare / sum(needs.filter(isTable).map((need) => need.height)));
  let y = BODY.y;
  return needs.map((need) => {
    const extra = charts > 0 ? (Number(stretches(need.item)) * spare) / charts : isTable(need) ? air * need.height : 0;
    const area = { x, y, w, h: need.whole + extra };
    y += area.h + GAP.down;
    return { item: need.item, title: need.title, area };
  });
}

function arrange(columns: Column[], height: number): Arrangement | null {
  const items = columns.flatMap((column) => column.items);
  // Beside a chart, large type would only take the chart's room.
  for (const zoom of items.some(stretches) ? ZOOMS.slice(-2) : ZOOMS) {
    const stacks = columns.map((column) => stack(column, height, zoom, items.length === 1));
    if (!stacks.every((panels) => panels !== null)) continue;
    const empty = stacks.map((panels) => 1 - sum(panels.map(({ area }) => area.h + GAP.down)) / (height + GAP.down));
    const cost =
      sum(empty.map((share, place) => (share ** 2 * columns[place].w) / BODY.w)) +
      COST.ofSlide +
      (columns.length === 1 ? COST.ofNarrowItemAcross * items.filter(isNarrow).length : 0) +
      COST.ofItemAfterTwo * Math.max(0, items.length - 2) +
      (columns[0].w === columns.at(-1)?.w ? 0 : COST.ofUnequalColumns);
    return { panels: stacks.flat(), zoom, cost };
  }
  return null;
}

export function notesHeight(notes: string): number {
  return notes ? textHeight(notes, NOTE_POINTS, BODY.w) + 0.12 : 0;
}

function bestSlide(entries: readonly Entry[], heading: string): (PlannedSlide & Arrangement) | undefined {
  const items = entries.map(({ item }) => item);
  const sentences = [...items.flatMap(({ footnotes = [] }) => footnotes), ...entries.map(({ caveat }) => caveat)];
  const notes = [...new Set(sentences)].filter(Boolean).join(' ');
  const choices = columnChoices(items).flatMap((columns) => arrange(columns, BODY.h - notesHeight(notes)) ?? []);
  const best = choices.sort((a, b) => a.cost - b.cost).at(0);
  return best && { ...best, notes, title: (items.length === 1 && items[0].title) || heading };
}

/** Of all the ways to break the entries into slides, the one that leaves the least empty. */
function slidesFor(entries: readonly Entry[], heading: string): PlannedSlide[] {
  const best = [{ cost: 0, slides: [] as PlannedSlide[] }];
  for (let end = 1; end <= entries.length; end++) {
    const ways = best.flatMap((before, start) => {
      const slide = end - start <= MOST_ITEMS ? bestSlide(entries.slice(start, end), heading) : undefined;
      return slide ? { cost: before.cost + slide.cost, slides: [...before.slides, slide] } : [];
    });
    best.push(ways.sort((a, b) => a.cost - b.cost)[0]);
  }
  return best[entries.length].slides;
}

function entriesOf(sections: readonly Section[]): Entry[] {
  const entries: Entry[] = [];
  for (const item of itemsOf(sections).flatMap(partsOf)) {
    const last = entries.at(-1);
    if (last && item.type === 'text' && item.look === 'caveat') last.caveat += paragraphsOf(item).join(' ');
    else entries.push({ item, caveat: '' });
  }
  return entries;
}

/** A section with no title follows on from the one before it, but small print stays apart. */
export function planSlides(sections: readonly Section[], documentTitle: string): PlannedSlide[] {
  const runs: Section[][] = [];
  for (const section of sections) {
    const open = runs.at(-1);
    if (
      open &&
      !section.title &&
      !section.forcesPage &&
      Boolean(section.isSmallPrint) === Boolean(open[0].isSmallPrint)
    )
      open.push(section);
    else runs.push([section]);
  }
  return runs.flatMap((run) => slidesFor(entriesOf(run), run[0].title || documentTitle));
}
