// The columns of a table of attribution that a client is shown, as bars.
import type { Item } from '../../../contract/documents/client-document';
import { partOf, type TableRow } from '../../../contract/exhibits/exhibit';
import { attributionByGroup, attributionByHolding, type Attribution } from '../../../core/portfolios/attribution';
import type { PortfolioResult } from '../../../core/portfolios/holdings';
import { sum } from '../../../core/stats/basics/moments';
import { folded, type Heading } from '../../building/exhibits';
import { LEAST_SHARE, attributionTable } from '../../portfolios/risk';
import type { ShownPortfolios } from '../../portfolios/shown-portfolios';
import type { Brief } from '../drafting';
import { printedAs } from '../exhibit-items';

const MOST_BARS = { contributions: 14, risks: 12 };
const [WEIGHT, CONTRIBUTION, RISK] = [0, 1, 2];

function firstOf({ values }: TableRow): number {
  return Number(values[0]);
}

/** By holding. If the portfolio holds only one thing, by the holdings inside that. */
export function attributionOf(
  { comparison: { run }, nameOf }: ShownPortfolios,
  portfolio: PortfolioResult,
): Attribution {
  return portfolio.partHistory.names.length > 1
    ? attributionByHolding(portfolio, run.cash)
    : attributionByGroup(portfolio, run.cash, nameOf);
}

/** The largest contributions either way, then the rest as one, cash and costs. They add up to the total. */
export function contributionChart({ words }: Brief, heading: Heading, attribution: Attribution): Item {
  const { parts, cash, costs } = attribution;
  const total = sum([...parts, cash, costs].map(({ contribution }) => contribution));
  const own = partOf(attributionTable(heading, attribution, total), undefined, [CONTRIBUTION]);
  const rows = folded(own.rows, MOST_BARS.contributions, (each) => Math.abs(firstOf(each)));
  return printedAs(words, own, {
    look: 'bars',
    rows: rows.filter((each) => each.look !== 'quiet' || Math.abs(firstOf(each)) >= LEAST_SHARE),
  });
}

/** A chart for each portfolio on show: how much of its swings each holding accounts for, beside its weight. */
export function riskShareCharts({ words }: Brief, shown: ShownPortfolios): Item[][] {
  return shown.all.map((portfolio, place): Item[] => {
    const { label, colour } = portfolio.entry;
    const heading: Heading = [
      `risk-shares-${place + 1}`,
      words.say('labelled', { label: words.say('term.riskShare'), text: label }),
      words.say('riskShare.subtitle', { period: words.period(portfolio.result.months) }),
    ];
    const own = partOf(attributionTable(heading, attributionOf(shown, portfolio), NaN), undefined, [RISK, WEIGHT]);
    const parts = own.rows
      .filter(({ look, values }) => !look && values[0] !== null)
      .sort((a, b) => firstOf(b) - firstOf(a));
    const columns = own.columns.with(0, { ...own.columns[0], colour });
    return parts.length < 2
      ? []
      : [printedAs(words, own, { look: 'bars', columns, rows: folded(parts, MOST_BARS.risks, firstOf) })];
  });
}
