import { MONTHS_PER_YEAR, isoMonth, monthOfDay, yearOf, type Month } from '../../../contract/basics/calendar';
import type { ChartExhibit, NoteExhibit, TableColumn, TableExhibit } from '../../../contract/exhibits/exhibit';
import { FEWEST_FOR_OUTLIERS } from '../../../core/accounts/spread';
import { isPresent } from '../../../core/stats/basics/missing';
import { sum } from '../../../core/stats/basics/moments';
import { monthLabel, reader, say, spanLabel } from '../../../display/languages/reader';
import { blankNote, notes, row, table } from '../../building/exhibits';
import { withoutEmptyColumns } from './empty-columns';
import {
  figuresByYear,
  figuresOver,
  linkedOver,
  monthlyOf,
  monthsIn,
  within,
  type CompositeFigures,
} from './composite-figures';
import type { ShownComposite, ShownFirm } from './shown-firm';

const MOST_OUTLIERS_NAMED = 5;
const RETURN = { unit: 'percent', decimals: 2 } as const;

const returnColumn = (label: string, isSigned = false): TableColumn => ({ label, ...RETURN, isSigned });

/** Those that had a member in the period. */
export function compositesOver({ composites, period }: ShownFirm): (ShownComposite & { figures: CompositeFigures })[] {
  return composites.flatMap((composite) => {
    const months = monthsIn(composite, period);
    return months.length > 0 ? { ...composite, figures: figuresOver(composite, months) } : [];
  });
}

/** The subtitle gives the months of the longest composite. Any other has its months beside its name. */
function labelled(firm: ShownFirm): {
  rows: (ReturnType<typeof compositesOver>[number] & { label: string })[];
  period: string;
} {
  const all = compositesOver(firm);
  const ends = all.flatMap(({ figures }) => figures.months);
  const period = all.length > 0 ? spanLabel([...new Set(ends)].sort((a, b) => a - b)) : '';
  const rows = all.map((each) => {
    const own = spanLabel(each.figures.months);
    return { ...each, label: own === period ? each.name : `${each.name} (${own})` };
  });
  return { rows, period };
}

export function compositesTable(firm: ShownFirm): TableExhibit {
  const [{ rows, period }, last] = [labelled(firm), monthOfDay(firm.period.to)];
  const benchmarks = rows.flatMap(({ name, benchmark }) =>
    benchmark ? say('labelled', { label: name, text: benchmark.name }) : [],
  );
  const lines = rows.map(({ label, benchmark, model, figures: own }) => {
    const current = own.months.at(-1) === last ? own.latest : [];
    return row(label, [
      current.length,
      sum(current.map(({ value }) => value)),
      own.actual,
      ...(benchmark ? [own.benchmark, own.actual - own.benchmark] : ['', '']),
      ...(model ? [own.model, own.actual - own.model] : ['', '']),
    ]);
  });
  return withoutEmptyColumns(
    table(
      ['composites', say('composite.title'), say('composite.subtitle', { currency: firm.currency, period })],
      [
        [say('books.accounts'), 'count'],
        [say('firm.assets'), 'count'],
        returnColumn(say('composite.actual')),
        returnColumn(say('books.benchmark')),
        returnColumn(say('composite.lessBenchmark'), true),
        returnColumn(say('gap.model')),
        returnColumn(say('composite.lessModel'), true),
      ],
      lines,
      benchmarks.length > 0 ? say('composite.benchmarks', { names: benchmarks.join('; ') }) : '',
      blankNote(lines, say('composite.uncovered')),
      rows.some(({ model }) => model) ? say('composite.beside') : '',
    ),
  );
}

export function spreadTable(firm: ShownFirm): TableExhibit {
  const { rows, period } = labelled(firm);
  const lines = rows.map(({ label, figures: { spread } }) =>
    row(label, [spread.count, spread.lowest, spread.median, spread.highest, spread.deviation]),
  );
  return table(
    ['composite-spread', say('spread.title'), say('spread.subtitle', { period })],
    [
      [say('books.accounts'), 'count'],
      ...(['lowest', 'median', 'highest', 'deviation'] as const).map((key) => returnColumn(say(`spread.${key}`))),
    ],
    lines,
    blankNote(lines, say('spread.tooFew')),
  );
}

export function outlierNotes(firm: ShownFirm): NoteExhibit[] {
  const { percent, quoted, list } = reader();
  const all = compositesOver(firm);
  const said = all.flatMap(({ name, figures: { outliers, spread } }) => {
    const named = outliers.map((each) => `${quoted(each.name)} (${percent(each.total, 2)})`);
    const values = { name: quoted(name), count: named.length, median: percent(spread.median, 2) };
    return named.length > 0 ? say('spread.outliers', { ...values, names: list(named, MOST_OUTLIERS_NAMED) }) : [];
  });
  const few = all.flatMap(({ name, figures }) => (figures.spread.count < FEWEST_FOR_OUTLIERS ? name : []));
  return notes('composite-outliers', say('spread.outliersTitle'), 'plain', [
    ...said,
    said.length === 0 && few.length < all.length ? say('spread.noOutliers') : '',
    few.length > 0 ? say('spread.unjudged', { names: reader().names(few), count: few.length }) : '',
  ]);
}

/** Over its whole record. The model's line starts when the composite's does. */
export function compositeChart({ name, record, benchmark, model }: ShownComposite, id: string): ChartExhibit {
  const months = record.map(({ month }) => month);
  const line = (label: string, colour: number | null, returns: number[]): ChartExhibit['series'] => {
    let wealth = 1;
    const values = [0, ...returns.map((each) => (wealth *= 1 + each) - 1)];
    return returns.every(isPresent) ? [{ name: label, colour, style: 'line', values }] : [];
  };
  return {
    type: 'chart',
    id,
    title: name,
    subtitle: say('composite.growth', { period: spanLabel(months) }),
    dates: [months[0] - 1, ...months].map(isoMonth),
    unit: 'percent',
    scale: 'linear',
    width: 'full',
    series: [
      ...line(
        say('composite.actual'),
        0,
        record.map(({ value }) => value),
      ),
      ...line(say('gap.model'), 1, monthlyOf(model, months)),
      ...line(say('books.benchmark'), null, monthlyOf(benchmark, months)),
    ],
  };
}

export function compositeYears(composite: ShownComposite, id: string, most = Infinity): TableExhibit {
  const years = figuresByYear(composite).slice(0, most);
  const isPart = (months: readonly Month[]): boolean => months.length < MONTHS_PER_YEAR;
  const lines = years.map(({ months, actual, benchmark, model, latest, spread }) =>
    row(`${yearOf(months[0])}${isPart(months) ? '*' : ''}`, [
      actual,
      composite.benchmark ? benchmark : '',
      composite.model ? model : '',
      spread.count > 1 ? spread.highest - spread.lowest : '',
      latest.length,
    ]),
  );
  return withoutEmptyColumns(
    table(
      [id, say('books.calendar'), composite.name],
      [
        ...[say('composite.actual'), say('books.benchmark'), say('gap.model'), say('spread.range')].map((label) =>
          returnColumn(label),
        ),
        [say('books.accounts'), 'count'],
      ],
      lines,
      years.some(({ months }) => isPart(months)) ? say('calendar.partial') : '',
      blankNote(lines, say('composite.uncovered')),
    ),
  );
}

/** Each over its own months of the period, beside the composite over those months. */
export function membersTable(composite: ShownComposite, { period, currency }: ShownFirm): TableExhibit {
  const months = monthsIn(composite, period);
  const outliers = new Set(months.length > 0 ? figuresOver(composite, months).outliers.map(({ name }) => name) : []);
  const lines = composite.members.flatMap(({ name, months: all, value }) => {
    const own = within(all, months).map(({ month }) => month);
    if (own.length === 0) return [];
    const [total, whole] = [all, composite.record.filter(({ month }) => own.includes(month))].map((each) =>
      linkedOver(each, months),
    );
    const cells = [monthLabel(own[0]), monthLabel(own[own.length - 1]), own.length, value, total, total - whole];
    return { ...row(name, cells), isMarked: outliers.has(name) };
  });
  return table(
    [
      'composite-members',
      say('books.accounts'),
      months.length > 0 ? say('composite.subtitle', { currency, period: spanLabel(months) }) : '',
    ],
    [
      say('composite.first'),
      say('composite.last'),
      [say('composite.months'), 'count'],
      [say('books.value'), 'count'],
      returnColumn(say('books.timeWeighted')),
      returnColumn(say('composite.lessComposite'), true),
    ],
    lines.sort((a, b) => Number(a.values.at(-1)) - Number(b.values.at(-1))),
    say('composite.membersNote'),
  );
}
