import type { FirmPart } from '../../../contract/accounts/firm';
import { isoDay } from '../../../contract/basics/calendar';
import { warningOf, type DocumentProblem } from '../../../contract/documents/document-check';
import type { Exhibit, FigureBasis, NoteExhibit } from '../../../contract/exhibits/exhibit';
import { dayLabel, reader, say } from '../../../display/languages/reader';
import { advised, notes, sentences, translated } from '../../building/exhibits';
import { UNSETTLED } from '../account-exhibits';
import {
  assetsChart,
  assetsSentence,
  exposureTables,
  firmBridgeTable,
  firmHoldingsTable,
  firmKeyFigures,
} from './asset-tables';
import {
  compositeChart,
  compositeYears,
  compositesOver,
  compositesTable,
  membersTable,
  outlierNotes,
  spreadTable,
} from './composite-tables';
import { breachesTable, breaksTable, exceptionsSentence } from './exception-tables';
import type { ShownFirm } from './shown-firm';

const MOST_ADVISED = 10;

/** The firm's overview lists the breaks, so they do not hold it back. */
export function firmProblems({ problems }: ShownFirm, part: FirmPart): DocumentProblem[] {
  return problems.filter(({ kind, holds }) => holds && (kind !== 'break' || part !== 'overview'));
}

/** What changes the meaning of all its figures. */
export function firmWarnings({ accounts, leftOut }: ShownFirm): NoteExhibit[] {
  return [
    ...notes('made-up-accounts', say('label.simulated'), 'warning', [
      accounts.some(({ isMadeUp }) => isMadeUp) ? say('firm.madeUp') : '',
    ]),
    ...notes('accounts-left-out', say('warning.title'), 'warning', [
      leftOut.length > 0 ? say('firm.leftOut', { names: reader().names(leftOut), count: leftOut.length }) : '',
    ]),
  ];
}

export function compositeMethod(): string[] {
  return [say('composite.method'), say('spread.method')];
}

function basis(firm: ShownFirm): NoteExhibit[] {
  const { currency, period, composites } = firm;
  const subjects: FigureBasis['subjects'] = [
    { name: say('books.accounts'), record: 'actual' },
    ...composites.flatMap(({ model }) =>
      model ? { name: model.name, record: model.run.backtest(model.name).series.origin.record } : [],
    ),
  ];
  const said = [
    ...(composites.length > 0 ? compositeMethod() : []),
    sentences(
      `${say('asOf', { date: dayLabel(period.to) })}.`,
      say('method.currency', { currency }),
      say('caveat.past'),
    ),
  ];
  return notes('basis', say('section.notes'), 'small-print', said).map((note) => ({
    ...note,
    basis: { subjects, currency, lastDate: isoDay(period.to) },
  }));
}

function compositeSummary(firm: ShownFirm): Exhibit[] {
  if (compositesOver(firm).length === 0)
    return notes('no-composites', say('composite.title'), 'plain', [say('composite.none')]);
  return [compositesTable(firm), spreadTable(firm), ...outlierNotes(firm)];
}

function overview(firm: ShownFirm): Exhibit[] {
  return [
    firmKeyFigures(firm),
    ...notes('firm-story', say('summary'), 'plain', [assetsSentence(firm), exceptionsSentence(firm)]),
    assetsChart(firm),
    firmBridgeTable(firm),
    ...compositeSummary(firm),
    ...exposureTables(firm),
    firmHoldingsTable(firm),
    breachesTable(firm),
    breaksTable(firm),
  ];
}

/** With `isOfOne`, its one composite is shown in detail. */
export function firmExhibits(firm: ShownFirm, part: FirmPart, isOfOne: boolean): Exhibit[] {
  const detailed = firm.composites.filter(({ record }) => isOfOne && record.length > 0);
  const details = detailed.flatMap((each) => [
    compositeChart(each, 'composite-growth'),
    compositeYears(each, 'composite-years'),
    membersTable(each, firm),
  ]);
  const own = part === 'overview' ? overview(firm) : [...compositeSummary(firm), ...details];
  const grave = [...new Set(firmProblems(firm, part).map(warningOf))];
  const advice = [
    ...grave.slice(0, MOST_ADVISED),
    grave.length > MOST_ADVISED ? `There are ${grave.length - MOST_ADVISED} more.` : '',
  ];
  return translated([
    ...notes('simulated', say('label.simulated'), 'warning', [
      firm.simulated.length > 0 ? say('warning.simulated', { names: reader().names(firm.simulated) }) : '',
    ]),
    ...firmWarnings(firm),
    ...advised(
      notes(UNSETTLED, say('warning.title'), 'warning', grave.length > 0 ? [say('books.unsettled')] : []),
      advice,
    ),
    ...own.filter((each) => each.type !== 'table' || each.rows.length > 0),
    ...basis(firm),
  ]);
}
