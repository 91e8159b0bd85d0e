// What a client's document takes from the exhibits of a portfolio's screens.
import type { Band, Item } from '../../../contract/documents/client-document';
import { partOf, type TableExhibit } from '../../../contract/exhibits/exhibit';
import { FEWEST_MONTHS } from '../../../core/portfolios/outcomes';
import { sum } from '../../../core/stats/basics/moments';
import type { PhraseKey } from '../../../display/languages/english';
import { row } from '../../building/exhibits';
import { largestWeights } from '../../building/weights';
import { costTable, holdingsTable, knownCosts } from '../../portfolios/allocation';
import { outlookOf } from '../../portfolios/outlook';
import { summaryTable, tradesOf } from '../../portfolios/proposal';
import { onValue, type ShownPortfolios } from '../../portfolios/shown-portfolios';
import { statementExhibits } from '../../portfolios/statement';
import { required, text, type Brief } from '../drafting';
import { printedAs } from '../exhibit-items';

const MOST_BARS = 12;

function withoutColumns({ words }: Brief, whole: TableExhibit, keys: readonly PhraseKey[]): TableExhibit {
  const labels = keys.map((key) => words.say(key));
  return partOf(
    whole,
    undefined,
    [...whole.columns.keys()].filter((place) => !labels.includes(whole.columns[place].label)),
  );
}

/** A value is shown only where one is set. */
export function holdingsItem(brief: Brief, shown: ShownPortfolios): Item {
  return printedAs(brief.words, withoutColumns(brief, holdingsTable(shown), shown.subject.value ? [] : ['value']));
}

/** Nothing where no cost is known. */
export function costItems({ words }: Brief, shown: ShownPortfolios): Item[] {
  return knownCosts(shown).every(({ total }) => total === 0) ? [] : [printedAs(words, costTable(shown))];
}

/**
 * A return that has a yearly rate is shown only as that rate. `amounts` replace the first rows, and are rounded so that
 * they add up.
 */
export function accountItems({ words }: Brief, shown: ShownPortfolios, amounts: readonly number[]): Item[] {
  return statementExhibits(shown, shown.comparison.months.at(-1)).flatMap((own) => {
    if (own.type !== 'table') return [];
    const rows = own.rows.filter(
      ({ label }, place) => own.rows.at(place + 1)?.label !== words.say('account.yearly', { label }),
    );
    const rounded = rows.map((each, place) => (place in amounts ? { ...each, values: [amounts[place]] } : each));
    return printedAs(words, own, { id: 'account', rows: rounded });
  });
}

/** The figures on which a proposal is decided. Its risk classes have a scale of their own. */
export function summaryItem({ words }: Brief, shown: ShownPortfolios, costs: string): Item {
  const whole = summaryTable(shown);
  const rowsOf = (...keys: PhraseKey[]): TableExhibit['rows'] =>
    keys.flatMap((key) => whole.rows.filter(({ label }) => label === words.say(key)));
  const [growth] = rowsOf('statistic.cagr', 'statistic.cumulative').filter(({ values }) => !values.includes(null));
  const rows: TableExhibit['rows'] = [
    { ...growth, isMarked: true },
    ...rowsOf('term.volatility', 'term.worstFall', 'term.sharpe'),
    { label: onValue(shown), look: 'heading', values: [] },
    ...rowsOf('costs.title', 'costs.switch'),
  ];
  return { ...printedAs(words, whole, { subtitle: `${shown.comparison.period}, ${costs}`, rows }), isRequired: true };
}

/** A table of two portfolios' weights, as bars. */
export function weightBars({ words }: Brief, weights: TableExhibit): Item {
  const pair = partOf(weights, undefined, [0, 1]);
  return printedAs(words, pair, { look: 'bars', rows: largestWeights(pair.rows, MOST_BARS) });
}

/** The proposal's fan, and the ends of both portfolios. Nothing where the history is too short to draw from. */
export function outlookBands({ words }: Brief, shown: ShownPortfolios): Band[] {
  if (shown.todaysMixes().months.length < FEWEST_MONTHS) return [];
  const { fan, ends, history, shortened } = outlookOf(shown);
  const cautions = [...history, ...shortened].flatMap(({ paragraphs }) => paragraphs);
  const caution = required(text('outlook-history', history[0].title, 'body', cautions));
  return [
    [{ items: [printedAs(words, fan, { title: words.say('outlook.title', { years: shown.subject.outlook.years }) })] }],
    [
      { share: 1.5, items: [printedAs(words, ends, { subtitle: '', footnotes: [] })] },
      { look: 'card', items: caution.map((item) => ({ ...item, explainsSection: true })) },
    ],
  ];
}

/** In whole sums, with cash and the total each on a line of its own. */
export function tradesItem(brief: Brief, shown: ShownPortfolios): Item {
  const { words } = brief;
  const { trades, untradable } = tradesOf(shown);
  const own = withoutColumns(brief, trades, ['weight', 'trades.price']);
  const [NOW, AFTER, COST] = [1, 2, 4];
  const [lines, last] = [own.rows.slice(0, -1), own.rows[own.rows.length - 1]];
  const cash = row(words.say(Number(last.values[AFTER]) <= -1 ? 'borrowed' : 'cash'), last.values.with(COST, ''));
  const totals = last.values.map((value, place) =>
    place === COST
      ? value
      : place === NOW || place === AFTER
        ? sum(own.rows.map(({ values }) => Number(values[place])))
        : '',
  );
  return printedAs(words, own, {
    title: words.say('trades.title'),
    subtitle: onValue(shown),
    columns: own.columns.with(COST, { ...own.columns[COST], unit: 'count' }),
    rows: [...lines, { ...cash, look: 'quiet' }],
    total: row(words.say('total'), totals),
    footnotes: [...own.footnotes, ...untradable.flatMap(({ paragraphs }) => paragraphs)],
  });
}
