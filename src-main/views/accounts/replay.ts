// An account beside what its own deposits and withdrawals would have become elsewhere.
import { isoDay } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { listed, quoted } from '../../contract/basics/wording';
import type { ChartExhibit, Exhibit, NoteExhibit, TableExhibit } from '../../contract/exhibits/exhibit';
import type { BenchmarkReturns } from '../../core/accounts/benchmark';
import { valueOn } from '../../core/accounts/performance';
import { coveredPart, replay } from '../../core/accounts/replay';
import { wholeAmount } from '../../core/portfolios/rounding';
import { percent } from '../../display/format';
import { dayLabel, reader, say } from '../../display/languages/reader';
import { notes, row, sentences, table } from '../building/exhibits';
import { lookAheadNotes } from '../strategies/comparison-notes';
import type { ShownAccount } from './shown-account';
import { moneyOver } from './wording';

/** The cost of dealing, as a share of each sum that a replay invests or sells. */
const DEALING_COST = 0.001;

export interface Alternative extends BenchmarkReturns {
  name: string;
  colour: number;
}

interface Replayed {
  /** About the last alternative. */
  sentence: string;
  warnings: NoteExhibit[];
  ends: TableExhibit;
  chart: ChartExhibit;
}

export function replayed(
  shown: ShownAccount,
  alternatives: readonly Alternative[],
  ownColour: number | null,
): Replayed {
  const { daily } = shown;
  const period = coveredPart(alternatives, shown.period);
  if (!period)
    throw new InputError(
      `There are no returns of ${listed(alternatives.map(({ name }) => quoted(name)))} in the account's period.`,
      'Choose a longer period, or update the prices.',
    );
  const replays = alternatives.map((each) => ({
    ...replay(daily, period, each, DEALING_COST),
    colour: each.colour,
    name: each.name,
    label: say('replay.hypothetical', { name: each.name }),
  }));
  const actual = wholeAmount(valueOn(daily, period.to));
  const ends = replays.map(({ values }) => wholeAmount(values[values.length - 1]));
  const [{ days }, lead, subtitle] = [replays[0], ends[ends.length - 1] - actual, moneyOver(shown, period)];
  const isShorter = period.from > shown.period.from || period.to < shown.period.to;
  const words = reader();
  return {
    sentence: say('replay.sentence', {
      name: words.quoted(replays[replays.length - 1].name),
      amount: words.money(Math.abs(lead), daily.currency),
      isMore: lead >= 0,
      date: dayLabel(period.to),
    }),
    warnings: notes(
      'replay-ran-out',
      say('warning.title'),
      'warning',
      replays.map(({ name, ranOutOn }) =>
        ranOutOn === null ? '' : say('replay.ranOut', { name: words.quoted(name), date: dayLabel(ranOutOn) }),
      ),
    ),
    ends: table(
      ['replay', say('replay.title'), subtitle],
      [say('account.closing'), { label: say('replay.difference'), isSigned: true }],
      [
        row(say('replay.actual'), [actual, ''], 'count'),
        ...replays.map(({ label }, place) => row(label, [ends[place], ends[place] - actual], 'count')),
      ],
      sentences(say('replay.method', { cost: percent(DEALING_COST, 1) }), isShorter && say('replay.shorter')),
    ),
    chart: {
      type: 'chart',
      id: 'replay-values',
      title: say('books.value'),
      subtitle,
      dates: days.map(isoDay),
      unit: 'count',
      scale: 'linear',
      width: 'full',
      series: [
        {
          name: say('replay.actual'),
          colour: ownColour,
          style: 'line',
          values: days.map((day) => valueOn(daily, day)),
        },
        ...replays.map(({ label, colour, values }) => ({ name: label, colour, style: 'line' as const, values })),
      ],
    },
  };
}

export function replayExhibits(shown: ShownAccount): Exhibit[] {
  const through = shown.through();
  const { sentence, warnings, ends, chart } = replayed(shown, [{ ...through, colour: 1 }], 0);
  return [
    ...lookAheadNotes({ entries: [through.run.result(through.name)] }),
    ...warnings,
    ...notes('replay-story', say('record.backtest'), 'plain', [`${sentence} ${say('caveat.hindsight')}`]),
    ends,
    chart,
  ];
}
