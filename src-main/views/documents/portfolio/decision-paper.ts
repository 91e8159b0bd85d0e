// For the investment committee: should this portfolio manage its risk, or take a new mix?
import { InputError } from '../../../contract/basics/errors';
import { quoted } from '../../../contract/basics/wording';
import type { Band, Item } from '../../../contract/documents/client-document';
import { partOf } from '../../../contract/exhibits/exhibit';
import type { ViewOf } from '../../../contract/exhibits/view';
import { BLOCK_MONTHS, FEWEST_MONTHS, OUTCOME_PATHS, simulateOutcomes } from '../../../core/portfolios/outcomes';
import { sleevesOf } from '../../../core/portfolios/sleeves';
import { portfolioResult } from '../../../core/portfolios/holdings';
import { totalReturns } from '../../../core/series/cash';
import type { StudyRun } from '../../../core/study/study-run';
import { replayed } from '../../accounts/replay';
import type { ShownAccount } from '../../accounts/shown-account';
import { table } from '../../building/exhibits';
import { sleeveRule } from '../../building/verdict-words';
import { answerSentences, choicesTable } from '../../portfolios/design/decision-tables';
import { ruleMethod, showDesign, steadinessTable } from '../../portfolios/design/design-exhibits';
import { percent } from '../../../display/format';
import {
  asItIs,
  bindingWords,
  designWarnings,
  promised,
  promiseTable,
  weightsTable,
  type ShownDesign,
} from '../../portfolios/design/frontier';
import { showDecision, verdictOf, type ShownDecision } from '../../portfolios/design/shown-decision';
import { outcomeRows } from '../../portfolios/outlook';
import { runningCrises } from '../../portfolios/risk';
import { columnsFor } from '../../portfolios/shown-portfolios';
import { stopsTable } from '../../strategies/stop-conditions';
import { required, sentences, sideBySide, text, type Brief, type Draft } from '../drafting';
import { printed, printedAs } from '../exhibit-items';
import { liveFigures } from '../live-figures';
import { methodOf } from '../method';
import type { Performer, Performers } from '../performers';
import { lesserRemarks, looksAhead, ruinItems, warningItems } from '../remarks';
import { caveat, fallsChart, growthChart } from '../returns';
import { verdictItem } from '../verdict';

const OUTCOMES_OF = 100_000;

function performersIn({ comparison }: ShownDecision): Performers {
  const all = comparison.entries.map((entry): Performer => ({
    role: entry.label,
    name: entry.label,
    shade: entry.colour,
    entry,
  }));
  return { comparison, own: all[1], all };
}

/** What the committee would be agreeing to. */
function changeBands({ words }: Brief, run: StudyRun, view: ViewOf<'portfolio'>, design?: ShownDesign): Band[] {
  const title = words.say('decision.change');
  if (!design) {
    const rules = sleevesOf(run, portfolioResult(run, view.own)).map(sleeveRule);
    return [[{ items: required(text('change', title, 'body', rules)) }]];
  }
  const [weights, ranges] = [weightsTable(design), partOf(steadinessTable(design), undefined, [1, 2])];
  const joined = {
    ...weights,
    title,
    columns: [...weights.columns, ...ranges.columns],
    rows: weights.rows.map((each, place) => ({ ...each, values: [...each.values, ...ranges.rows[place].values] })),
    footnotes: [
      sentences(...weights.footnotes, ...bindingWords(design)),
      words.say('labelled', {
        label: ranges.columns.map(({ label }) => label).join(', '),
        text: `${ranges.subtitle}.`,
      }),
    ],
  };
  return [
    [{ items: [...printed(words, ...designWarnings(design)), ...required([printedAs(words, joined)])] }],
    [{ items: required([printedAs(words, promiseTable(design))]) }],
  ];
}

/** A rule that was calm on the whole can ask for a risky mix today, and that mix is what would be bought. */
function todaysRisk({ words }: Brief, design: ShownDesign): Item[] {
  const [own, base] = [promised(design), asItIs(design)].map(({ volatility }) => percent(volatility));
  return required(text('todays-risk', '', 'body', [words.say('decision.today', { own, base })]));
}

function outcomeItems(
  { words, basis }: Brief,
  { outlook: { years, returnCut } }: ViewOf<'portfolio'>,
  { comparison }: ShownDecision,
): Item[] {
  if (comparison.months.length < FEWEST_MONTHS) return [];
  const outcomes = comparison.entries.map(({ total }) => simulateOutcomes(total, OUTCOMES_OF, { years, returnCut }));
  const subtitle = words.say('onValue', { isGiven: false, sum: words.money(OUTCOMES_OF, basis.currency) });
  return printed(
    words,
    table(
      ['outcome-table', words.say('outlook.after', { years }), subtitle],
      columnsFor(comparison.entries),
      outcomeRows(outcomes, [words.say('outlook.lossChance'), 'lossChance'], false),
      words.say('outlook.method', { paths: words.number(OUTCOME_PATHS, 0), block: BLOCK_MONTHS }),
    ),
  );
}

/** The client is not named. */
function replayItems({ words }: Brief, { run, comparison }: ShownDecision, account: ShownAccount): Item[] {
  const [standing, changed, less] = comparison.entries.map(({ strategy: { name }, colour }) => {
    const { series } = comparison.whole.backtest(name);
    return { name, colour, monthly: totalReturns(series, run.cash), partial: series.partial, daily: series.daily() };
  });
  const { sentence, warnings, ends } = replayed(account, [standing, less, changed], null);
  return [
    ...text('replay-story', words.say('replay.section'), 'body', [sentence]),
    ...printed(words, ...warnings, { ...ends, title: '' }),
  ];
}

/** `accountIn` gives the account that is replayed, if there is one, in a currency. */
export function decisionPaper(
  brief: Brief,
  run: StudyRun,
  view: ViewOf<'portfolio'>,
  accountIn?: (currency: string) => ShownAccount,
): Draft {
  const [{ words, report, basis }, decision] = [brief, showDecision(run, view)];
  const [performers, verdict] = [performersIn(decision), verdictOf(decision)];
  if (accountIn && !basis.currency)
    throw new InputError(
      `The currency of ${quoted(report.title)} is not known, so an account cannot be replayed through it.`,
      'Set its currency, or choose no account.',
    );
  const account = basis.currency ? accountIn?.(basis.currency) : undefined;
  const question = words.say('decision.question', { isMix: Boolean(decision.rule), name: words.quoted(report.title) });
  const design = decision.rule && showDesign(run, view);
  const frictions = decision.rule ? [] : [words.say('decision.frictions')];
  const inOne = (...items: Item[]): Band => [{ items }];
  return {
    sections: ({ commentary, warnings }) => [
      {
        id: 'question',
        title: question,
        bands: [
          inOne(
            ...ruinItems(brief, performers),
            ...warnings,
            ...warningItems(brief, performers),
            ...required(text('answer', '', 'lead', [sentences(...answerSentences(decision, verdict))])),
            ...(design ? todaysRisk(brief, design) : []),
            ...commentary,
          ),
          inOne(
            ...required([printedAs(words, choicesTable(decision))]),
            ...caveat(brief, 'caveat', words.say('caveat.hindsight')),
          ),
          [
            {
              look: 'card',
              items: [verdictItem(brief, 'verdict', words.say('verdict.title'), frictions, verdict, false)],
            },
          ],
          ...changeBands(brief, run, view, design),
        ],
      },
      {
        id: 'past',
        title: words.say('decision.past'),
        bands: [
          sideBySide([growthChart(brief, performers)], [fallsChart(brief, performers)]),
          inOne(...printed(words, ...runningCrises(decision.comparison))),
          inOne(...(account ? replayItems(brief, decision, account) : [])),
        ],
      },
      {
        id: 'outlook',
        title: words.say('section.outlook'),
        bands: [
          inOne(...outcomeItems(brief, view, decision)),
          inOne(...required([printedAs(words, stopsTable(decision.stops))])),
        ],
      },
    ],
    audience: words.say('firm.audience'),
    method: [
      ...(decision.rule ? [ruleMethod(decision.rule)] : []),
      ...methodOf(brief, { ...performers, all: performers.all.slice(0, 2) }),
      lesserRemarks(brief, performers),
    ],
    figures: liveFigures(brief, performers, []),
    firstDraft: '',
    looksAhead: looksAhead(performers),
    hasActualPart: account !== undefined,
    isMadeUp: account?.accounts.some(({ isMadeUp }) => isMadeUp),
  };
}
