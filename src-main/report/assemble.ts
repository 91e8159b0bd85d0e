import { isoDay, lastDayOf, parseIsoMonth } from '../contract/basics/calendar';
import { InputError, within } from '../contract/basics/errors';
import { quoted } from '../contract/basics/wording';
import type { DocumentProblem } from '../contract/documents/document-check';
import { basesOf, type Exhibit, type NoteExhibit } from '../contract/exhibits/exhibit';
import type { Block, Report } from '../contract/documents/report';
import type { View } from '../contract/exhibits/view';
import { inCurrency } from '../compose/strategies/study-edits';
import { memoised } from '../core/caching';
import { combinedBasis } from '../display/record-labels';
import { notes } from '../views/building/exhibits';
import { noteProblems } from '../views/documents/check/note-problems';
import type { ReportContent } from '../views/documents/research-document';

type Show = (view: View) => Exhibit[];

function isNote(tone: NoteExhibit['tone']): (exhibit: Exhibit) => exhibit is NoteExhibit {
  return (exhibit): exhibit is NoteExhibit => exhibit.type === 'note' && exhibit.tone === tone;
}

/** The author cannot choose warnings and small print. They come with any exhibit of their view. */
function choosable(exhibits: Exhibit[]): Exhibit[] {
  return exhibits.filter((exhibit) => exhibit.type !== 'note' || exhibit.tone === 'plain');
}

/** A chart whose lines never move says nothing, so it is not printed. Its block stays, since later months may move it. */
function isFlat(exhibit: Exhibit): boolean {
  if (exhibit.type !== 'chart') return false;
  return exhibit.series.every(({ values }) => {
    const present = values.filter((value) => value !== null);
    return present.every((value) => Math.abs(value - present[0]) < 1e-9);
  });
}

/** The view under the report's own date and currency. */
export function asReported(view: View, { asOf, currency }: Report): View {
  if (view.kind === 'series') return view;
  if (view.kind === 'account' || view.kind === 'firm') {
    const to = asOf ? isoDay(lastDayOf(parseIsoMonth(asOf))) : view.period.to;
    return { ...view, period: { ...view.period, to }, currency: currency ?? view.currency };
  }
  if (view.kind === 'universes')
    return { ...view, board: { ...view.board, to: asOf ?? view.board.to, currency: currency ?? view.board.currency } };
  const isPosition = view.kind === 'positions' || view.kind === 'trades';
  return {
    ...view,
    study: { ...inCurrency(view.study, currency), to: asOf ?? (isPosition ? undefined : view.study.to) },
  };
}

/** Turns a report's blocks into what is printed, and lists those that have nothing to show. */
export function assemble(report: Report, show: Show): ReportContent & { problems: DocumentProblem[] } {
  const used = new Map<number, Exhibit[]>();
  const leftOut: DocumentProblem[] = [];
  const said = new Set<string>();
  const shownBy = report.blocks.map((block): Exhibit[] => {
    if (block.type === 'commentary')
      return [
        {
          type: 'note',
          id: 'commentary',
          tone: 'plain',
          title: block.title,
          paragraphs: block.text.split(/\s*\n\s*/).filter(Boolean),
        },
      ];
    const view = report.views[block.view];
    const exhibits = used.get(block.view) ?? within(quoted(block.title), () => show(asReported(view, report)));
    used.set(block.view, exhibits);
    const chosen = choosable(exhibits).filter((each) => each.id === (block.id ?? each.id) && !isFlat(each));
    if (chosen.length === 0)
      leftOut.push({
        kind: 'left-out',
        message: `${quoted(block.title)} has nothing to show for this period, and is left out.`,
        remedy: '',
        link: { to: 'report' },
        holds: false,
      });
    // Views that share their data repeat their notes.
    const isNew = (exhibit: Exhibit): boolean =>
      exhibit.type !== 'note' || said.size < said.add(exhibit.paragraphs.join()).size;
    return [...exhibits.filter(isNote('warning')), ...chosen].filter(isNew);
  });
  const body = shownBy.flat();
  if (body.length === 0)
    throw new InputError('The report is empty.', 'Add exhibits to it from any screen, or add commentary.');
  const shown = [...used.values()].flat();
  const byTitle = Map.groupBy(shown.filter(isNote('small-print')), ({ title }) => title);
  return {
    body,
    shownBy,
    smallPrint: Array.from(byTitle, ([title, all]) =>
      notes(
        all[0].id,
        title,
        'small-print',
        all.flatMap(({ paragraphs }) => paragraphs),
      ).map((note) => ({ ...note, isTranslated: all.every(({ isTranslated }) => isTranslated) })),
    ).flat(),
    basis: combinedBasis(basesOf(shown)),
    problems: [...leftOut, ...noteProblems(shown)],
  };
}

/** A template's blocks as single exhibits under their own titles, without what does not apply to its subject. */
export function outline(report: Report, show: Show): { blocks: Block[]; omitted: string[] } {
  const omitted: string[] = [];
  const exhibitsOf = memoised((place: number) => {
    try {
      return choosable(show(asReported(report.views[place], report)));
    } catch (error) {
      if (!(error instanceof InputError) || report.views[place].kind !== 'analysis') throw error;
      omitted.push(
        `${quoted(report.blocks.find((block) => block.type === 'exhibit' && block.view === place)?.title ?? '')} is left out. ${error.message}`,
      );
      return [];
    }
  });
  const blocks = report.blocks.flatMap((block): Block[] =>
    block.type === 'commentary'
      ? [block]
      : exhibitsOf(block.view).flatMap(({ id, title }) => (id === (block.id ?? id) ? { ...block, id, title } : [])),
  );
  return { blocks, omitted };
}
