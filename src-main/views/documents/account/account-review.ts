// The review of an account or a household, on its actual record.
import { dayLabel } from '../../../contract/basics/calendar';
import type { Item } from '../../../contract/documents/client-document';
import type { DocumentProblem } from '../../../contract/documents/document-check';
import type { TableExhibit } from '../../../contract/exhibits/exhibit';
import { latestOpenStretch, valueOn } from '../../../core/accounts/performance';
import { positionsOn } from '../../../core/accounts/positions';
import { sum } from '../../../core/stats/basics/moments';
import { accountWarnings, problemsOf } from '../../accounts/account-exhibits';
import { attributionInBrief } from '../../accounts/attribution';
import { bridgeChart, bridgeSentence, bridgeTable, chargesTable } from '../../accounts/bridge';
import { mandateTables } from '../../accounts/mandate-table';
import { accountsTable, contributionTable, groupingOf, positionsTable } from '../../accounts/position-tables';
import { returnsTable, yearsTable } from '../../accounts/return-tables';
import type { ShownAccount } from '../../accounts/shown-account';
import { transactionsTable } from '../../accounts/transactions-table';
import { monthlyValueChart } from '../../accounts/value-charts';
import { ownLabel } from '../../accounts/wording';
import { folded } from '../../building/exhibits';
import { allocationChart } from '../allocation';
import { required, sideBySide, text, type Brief, type Draft } from '../drafting';
import { printed, printedAs } from '../exhibit-items';
import { caveat } from '../returns';
import { accountDraft, accountFigures, headline, horizonReturns } from './account-figures';
import { accountOutlook } from './account-outlook';
import { benchmarkProblems } from './benchmark-problems';

const MOST_CONTRIBUTORS = 14;

function unlessEmpty({ words }: Brief, table: TableExhibit, changes?: Partial<TableExhibit>): Item[] {
  return table.rows.length > 0 ? [printedAs(words, table, changes)] : [];
}

function chargeItems(brief: Brief, shown: ShownAccount): Item[] {
  const charges = chargesTable(shown);
  return unlessEmpty(brief, { ...charges, rows: charges.rows.filter(({ values }) => values[0] !== 0) });
}

function contributionItems(brief: Brief, shown: ShownAccount): Item[] {
  const whole = contributionTable(shown);
  const rows = folded(whole.rows, MOST_CONTRIBUTORS, ({ values }) => Math.abs(Number(values[0])));
  return unlessEmpty(brief, { ...whole, rows });
}

/** By class, or by holding where none has a class. */
function allocationItems(brief: Brief, shown: ShownAccount): Item[] {
  const [{ words }, { books, daily, market, period }, field] = [brief, shown, groupingOf(shown)];
  const whole = valueOn(daily, period.to);
  const groups = Map.groupBy(positionsOn(books, daily, market, period.to).positions, ({ instrument }) => {
    const { name, facts } = market.describe(instrument);
    return field === undefined ? name : facts[field] || words.say('notStated');
  });
  const weights = Array.from(groups, ([name, own]) => ({ name, weight: sum(own.map(({ value }) => value)) / whole }));
  if (weights.length === 0 || whole <= 0) return [];
  const [title, subtitle] = [words.say('allocation.title'), words.say('at', { date: words.day(period.to) })];
  return [allocationChart(brief, { id: 'allocation', title, subtitle, look: 'doughnut' }, weights)];
}

/**
 * A breach is marked in its table. It does not hold the review back, but whoever sends the review should know of it.
 */
function breachRemarks(limits: readonly TableExhibit[]): DocumentProblem[] {
  const message = 'It tells the client of a breach of the mandate.';
  const isBreached = limits.some(({ rows }) => rows.some(({ isMarked }) => isMarked));
  return isBreached
    ? [{ kind: 'note', message, remedy: 'You may want to explain it in the commentary.', holds: false }]
    : [];
}

function methodOf({ words }: Brief, shown: ShownAccount): string[] {
  const { daily, benchmark, accounts, name } = shown;
  // A client's review has their name for its title, and with one account it has no table of accounts.
  const [{ name: text }] = accounts;
  const label = ownLabel({ ...shown, isHousehold: false });
  const whose = accounts.length === 1 && text !== name ? `${words.say('labelled', { label, text })}. ` : '';
  const record = benchmark?.run.backtest(benchmark.name).series.origin.record ?? 'actual';
  const ofBenchmark = { actual: '', model: words.say('method.benchmark'), backtest: words.say('review.ruleBenchmark') };
  return [
    `${whose}${words.say('method.currency', { currency: daily.currency })} ${words.say('review.method')}`,
    `${ofBenchmark[record]} ${words.say('review.custodian')}`.trim(),
  ];
}

/** Otherwise month end would go on sending empty reviews to a client who has left. */
function closedProblems({ daily, returns, period }: ShownAccount): DocumentProblem[] {
  const lastOpen = latestOpenStretch(daily, returns, period.to)?.to ?? Infinity;
  if (lastOpen >= period.from) return [];
  return [
    {
      kind: 'books',
      message: `There has been no money to report on since ${dayLabel(lastOpen)}, before the period began.`,
      remedy: 'If the client has left, open the document and clear "Issue it at each month end".',
      link: { to: 'report' },
      holds: true,
    },
  ];
}

export function accountReview(brief: Brief, shown: ShownAccount): Draft {
  const { words, settings } = brief;
  const returns = horizonReturns(shown);
  const figures = accountFigures(brief, shown, returns);
  const outlook = accountOutlook(brief, shown);
  const isUnsettled = problemsOf(shown).some(({ holds }) => holds);
  const own = [
    ...printed(words, ...accountWarnings(shown)),
    ...text(
      'account-unsettled',
      words.say('warning.title'),
      'warning',
      isUnsettled ? [words.say('books.unsettled')] : [],
    ),
  ];
  const limits = mandateTables(shown);
  const mandates = printed(words, ...limits);
  const [years, why] = [yearsTable(shown), attributionInBrief(shown)];
  return {
    sections: ({ commentary, warnings }) => [
      {
        id: 'overview',
        title: words.say('section.review'),
        bands: [
          [
            {
              items: [
                ...own,
                ...warnings.filter(({ id }) => !own.some((each) => each.id === id)),
                headline(brief, shown, returns),
              ],
            },
          ],
          [{ items: commentary }],
          [
            {
              items: [
                printedAs(words, monthlyValueChart(shown)),
                ...required([printedAs(words, returnsTable(shown))]),
                ...caveat(brief),
              ],
            },
          ],
        ],
      },
      {
        id: 'change',
        title: words.say('review.change'),
        startsPage: true,
        bands: [
          [
            {
              items: [
                ...text('account-story', '', 'lead', [bridgeSentence(shown)]),
                printedAs(words, bridgeChart(shown)),
              ],
            },
          ],
          sideBySide(
            chargeItems(brief, shown),
            shown.accounts.length > 1
              ? [printedAs(words, accountsTable(shown))]
              : [printedAs(words, bridgeTable(shown))],
          ),
        ],
      },
      {
        id: 'contribution',
        title: words.say('review.sources'),
        bands: [
          [
            {
              items: text(
                'effects-story',
                '',
                'lead',
                why.flatMap((each) => (each.type === 'note' ? each.paragraphs : [])),
              ),
            },
          ],
          sideBySide(printed(words, ...why.filter(({ type }) => type !== 'note')), contributionItems(brief, shown)),
        ],
      },
      {
        id: 'allocation',
        title: words.say('review.held'),
        startsPage: true,
        bands: [
          [{ items: unlessEmpty(brief, positionsTable(shown)) }],
          mandates.length === 1
            ? [{ items: allocationItems(brief, shown) }, { share: 1.4, items: mandates }]
            : [{ items: [...allocationItems(brief, shown), ...mandates] }],
        ],
      },
      {
        id: 'years',
        title: words.say('review.years'),
        bands: [[{ items: years.columns.length > 1 ? [printedAs(words, years, { title: '' })] : [] }]],
      },
      { id: 'outlook', title: words.say('section.outlook'), startsPage: true, bands: outlook.bands },
      {
        id: 'transactions',
        title: words.say('books.transactions'),
        bands: [
          [{ items: settings.listsTransactions ? unlessEmpty(brief, transactionsTable(shown), { title: '' }) : [] }],
        ],
      },
    ],
    method: [...methodOf(brief, shown), ...outlook.method],
    figures,
    firstDraft: accountDraft(brief, returns, figures),
    isMadeUp: shown.accounts.some(({ isMadeUp }) => isMadeUp),
    terms: [words.say('term.timeWeighted'), words.say('term.moneyWeighted')],
    problems: [...closedProblems(shown), ...benchmarkProblems(shown), ...breachRemarks(limits), ...outlook.problems],
  };
}
