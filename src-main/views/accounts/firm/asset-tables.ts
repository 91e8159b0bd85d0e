// The firm's assets: how they moved, and what they are in.
import { GAIN_LINES } from '../../../contract/accounts/figures';
import { isoMonth } from '../../../contract/basics/calendar';
import type { ChartExhibit, TableExhibit } from '../../../contract/exhibits/exhibit';
import { roundedBridge, roundedTo, wholeAmount } from '../../../core/portfolios/rounding';
import { sum } from '../../../core/stats/basics/moments';
import { dayLabel, reader, say, spanLabel } from '../../../display/languages/reader';
import { folded, row, table } from '../../building/exhibits';
import { allocationTitle, groupingFields } from '../../building/weights';
import { bridgeLabel } from '../bridge';
import { daysLabel } from '../wording';
import type { FirmHolding, ShownFirm } from './shown-firm';

const MOST_GROUPS = 10;
const MOST_HOLDINGS = 15;

function overPeriod({ currency, period }: ShownFirm): string {
  return say('books.in', { currency, period: daysLabel(period) });
}

function atEnd({ currency, period }: ShownFirm): string {
  return say('books.at', { currency, date: dayLabel(period.to) });
}

export function firmKeyFigures(firm: ShownFirm): TableExhibit {
  const { closing, paidIn, paidOut, gain } = roundedBridge(firm.bridge);
  const rows = [
    row(say('firm.assets'), [closing], 'count'),
    { ...row(say('firm.netFlows'), [paidIn + paidOut], 'count'), isSigned: true },
    { ...row(say('account.gain'), [gain], 'count'), isSigned: true },
    row(say('firm.clients'), [firm.open.clients], 'count'),
    row(say('books.accounts'), [firm.open.accounts], 'count'),
  ].map((each) => ({ ...each, isKey: true }));
  return { ...table(['firm-key', say('firm.assetsAndFlows'), overPeriod(firm)], [firm.currency], rows), isTiles: true };
}

export function assetsSentence({ bridge, currency, period }: ShownFirm): string {
  const { opening, closing, paidIn, paidOut, gain } = roundedBridge(bridge);
  const money = (amount: number): string => reader().money(Math.abs(amount), currency);
  return say('firm.story', {
    period: daysLabel(period),
    opening: reader().money(opening, currency),
    closing: reader().money(closing, currency),
    paidIn: money(paidIn),
    paidOut: money(paidOut),
    isLoss: String(gain < 0),
    gain: money(gain),
  });
}

export function firmBridgeTable(firm: ShownFirm): TableExhibit {
  const bridge = roundedBridge(firm.bridge);
  const steps = (['paidIn', 'paidOut', ...GAIN_LINES] as const).filter((line) => bridge[line] !== 0);
  const rows = (['opening', ...steps] as const).map((line) => row(bridgeLabel(line), [bridge[line]], 'count'));
  return {
    ...table(['firm-bridge', say('books.bridgeLines'), overPeriod(firm)], [firm.currency], rows, say('firm.transfers')),
    total: row(bridgeLabel('closing'), [bridge.closing], 'count'),
  };
}

export function assetsChart({ history, currency }: ShownFirm): ChartExhibit {
  let paid = 0;
  const months = history.map(({ month }) => month);
  return {
    type: 'chart',
    id: 'firm-assets',
    title: say('firm.assetsOverTime'),
    subtitle: say('books.in', { currency, period: spanLabel(months) }),
    dates: [months[0] - 1, ...months].map(isoMonth),
    unit: 'count',
    scale: 'linear',
    width: 'full',
    series: [
      { name: say('firm.assets'), colour: 0, style: 'line', values: [0, ...history.map(({ value }) => value)] },
      {
        name: say('books.netPaidIn'),
        colour: null,
        style: 'line',
        values: [0, ...history.map(({ net }) => (paid += net))],
      },
    ],
  };
}

/** By each of the usual facts that the holdings state, and by currency where there are several. */
export function exposureTables(firm: ShownFirm): TableExhibit[] {
  const { holdings, describe, period } = firm;
  const whole = sum(holdings.map(({ value }) => value));
  const factsOf = ({ instrument }: FirmHolding): Record<string, string> =>
    instrument === null ? {} : describe(instrument).facts;
  const stated = [...new Set(holdings.flatMap((each) => Object.keys(factsOf(each))))];
  return groupingFields(['Currency', ...stated]).flatMap((field, place): TableExhibit[] => {
    const groupOf = (held: FirmHolding): string => {
      if (field === 'Currency') return held.currency;
      return held.instrument === null ? say('cash') : factsOf(held)[field] || say('notStated');
    };
    const rows = Array.from(Map.groupBy(holdings, groupOf), ([name, own]) =>
      row(name, [sum(own.map(({ value }) => value)) / whole], 'percent'),
    ).sort((a, b) => Number(b.values[0]) - Number(a.values[0]));
    // The first shows the share in cash, and any other must tell the holdings apart.
    const fewest = place === 0 || field === 'Currency' || !rows.some(({ label }) => label === say('cash')) ? 2 : 3;
    if (rows.length < fewest || !(whole > 0)) return [];
    const own = table(
      [`firm-exposure-${place + 1}`, allocationTitle(field), say('firm.shareAt', { date: dayLabel(period.to) })],
      [say('weight')],
      folded(rows, MOST_GROUPS, ({ values }) => Math.abs(Number(values[0]))),
      field === 'Currency' ? say('firm.quotedIn') : '',
    );
    return [{ ...own, look: 'bars' }];
  });
}

export function firmHoldingsTable(firm: ShownFirm): TableExhibit {
  const { holdings, describe } = firm;
  const whole = sum(holdings.map(({ value }) => value));
  const listed = holdings.slice(0, holdings.length > MOST_HOLDINGS ? MOST_HOLDINGS - 1 : undefined);
  const others = holdings.slice(listed.length);
  const lines = [
    ...listed.map(({ instrument, currency, value, accounts }) => ({
      name: instrument === null ? say('books.cashIn', { currency }) : describe(instrument).name,
      value,
      accounts,
    })),
    ...(others.length > 0
      ? [{ name: say('others', { count: others.length }), value: sum(others.map(({ value }) => value)), accounts: '' }]
      : []),
  ];
  const values = roundedTo(
    wholeAmount(whole),
    lines.map(({ value }) => value),
  );
  return {
    ...table(
      ['firm-holdings', say('firm.holdings'), atEnd(firm)],
      [
        [say('books.value'), 'count'],
        [say('weight'), 'percent'],
        [say('books.accounts'), 'count'],
      ],
      lines.map(({ name, value, accounts }, place) => row(name, [values[place], value / whole, accounts])),
    ),
    total: row(say('total'), [wholeAmount(whole), whole / whole, firm.open.accounts]),
  };
}
