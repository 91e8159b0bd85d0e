import { InputError } from '../../contract/basics/errors';
import { counted, listed, quoted } from '../../contract/basics/wording';
import { ROW_TYPE_LABELS, isFlowType, type Role, type RowType } from '../../contract/data/import-choices';
import { memoised } from '../../core/caching';
import { isPresent } from '../../core/stats/basics/missing';
import { optionsAmong } from '../questions';
import type { ReadContext } from '../read-context';
import { labelKey, namesLedgerSide, saysReversed, typeOfLabel, hasForeignWord } from '../vocabulary/accounts';
import { mentionsDistribution } from '../vocabulary/fields';
import { inwardSign, usualSign } from './flow-signs';
import { isSameAmount } from './own-totals';
import type { RawEvents, RawSeries } from './raw-series';

const AMOUNT_ROLES: readonly Role[] = ['flow', 'outflow', 'deposit', 'withdrawal'];
/** Costs and income are seldom larger than this share of the balance. */
const LARGEST_PLAIN_SHARE = 0.07;
/** A withdrawal below this share hardly affects a return if it is mistaken for a fee. */
const LEAST_DOUBTED_SHARE = 0.0025;

interface TypedRow {
  /** Its place among the table's rows. */
  index: number;
  label: string;
  column: RawEvents;
  amount: number;
  type: RowType | undefined;
  isChosen: boolean;
}

function typeQuestion({ label, amount, index }: TypedRow, doubt: string, place: RawSeries['place']): InputError {
  const options: RowType[] = ['deposit', 'withdrawal', 'transfer', 'income', 'fee', 'value', 'ignore'];
  return new InputError(
    `${label === '' ? 'A row with no type' : quoted(label)}, at ${place(index).replace(/, column.*/, '')}, has an amount of ${amount}, and ${doubt}.`,
    'Say what such rows are.',
    optionsAmong('type', options, ROW_TYPE_LABELS, `${label}=`),
  );
}

/**
 * A column headed "Deposits" holds nothing else, unless its labels show a ledger. One headed "Amount" or "Money in" may
 * hold other things.
 */
function inLightOfHeadings(rows: readonly TypedRow[]): TypedRow[] {
  const namesFlows = rows.some(({ type }) => isFlowType(type));
  const namesOthers = rows.some(({ type }) => type && type !== 'value' && !isFlowType(type));
  const flowsUnder = memoised(({ heading }: RawEvents) =>
    isFlowType(typeOfLabel(heading)) && !namesLedgerSide(heading) ? typeOfLabel(heading) : undefined,
  );
  return rows.map((row) => {
    const heading = flowsUnder(row.column);
    if (!heading || row.isChosen || isFlowType(row.type)) return row;
    // "School fees" among the withdrawals is a withdrawal, and "Management fee" is not.
    if (row.type && row.type !== 'value') return namesFlows ? row : { ...row, type: undefined };
    return { ...row, type: namesOthers && !row.type && row.label !== '' ? undefined : heading };
  });
}

/** Each row's amount, positive inwards. Undefined for a transfer in a column whose amounts have no signs. */
function signerOf(rows: readonly TypedRow[], days: Int32Array): (row: TypedRow) => number | undefined {
  const usual = memoised((column: RawEvents) =>
    memoised((type: RowType | undefined) => {
      const like = rows.filter((row) => row.column === column && (!type || row.type === type));
      return usualSign(like.filter(({ label }) => !saysReversed(label)).map((row) => [days[row.index], row.amount]));
    }),
  );
  const hasSigns = rows.some(({ amount }) => amount < 0);
  return ({ column, type, amount, label, isChosen }) => {
    if (column.role !== 'flow') return amount * inwardSign(column.role, usual(column)(undefined));
    if (type === 'transfer')
      return hasSigns || isChosen || isFlowType(typeOfLabel(column.heading))
        ? amount * usual(column)('deposit')
        : undefined;
    const direction = type === 'deposit' ? 1 : -1;
    if (!saysReversed(label)) return amount * usual(column)(type) * direction;
    return Math.abs(amount) * (isChosen ? direction : -direction);
  };
}

/** By how much the balance moved on each row. NaN where that is not known. */
function balanceMoves({ days, values }: RawSeries): (index: number) => number {
  const back = days[0] > days[days.length - 1] ? 1 : -1;
  return (index) => values[index] - (values[index + back] ?? NaN);
}

/**
 * A label of several words is recognised by one of them, which may mislead: "School fees" and "Income drawdown" are
 * withdrawals. So its amounts must also fit its type.
 */
function inLightOfAmounts(rows: readonly TypedRow[], series: RawSeries): TypedRow[] {
  const moveAt = balanceMoves(series);
  const lowersBalance = ({ index, amount }: TypedRow): boolean =>
    moveAt(index) < 0 && isSameAmount(-moveAt(index), Math.abs(amount));
  const tradeCount = rows.filter(({ type }) => type === 'buy' || type === 'sell').length;
  const isUnlike = (row: TypedRow): boolean => {
    const { type, label, index, amount } = row;
    if (row.isChosen) return false;
    if (type === 'income' && mentionsDistribution(label) && !saysReversed(label) && lowersBalance(row)) return true;
    const balance = Math.max(series.values[index], series.values[index] - moveAt(index) || 0);
    const share = labelKey(label).includes(' ') && balance > 0 ? Math.abs(amount) / balance : 0;
    // A trade within an account does not change its value, whereas "Proceeds of house sale" does.
    if (type === 'buy' || type === 'sell')
      return tradeCount <= 2 && share > LEAST_DOUBTED_SHARE && !(Math.abs(moveAt(index)) < Math.abs(amount) / 2);
    if (type === 'fee' || type === 'tax')
      return share > (hasForeignWord(label) ? LEAST_DOUBTED_SHARE : LARGEST_PLAIN_SHARE);
    return type === 'income' && share > LARGEST_PLAIN_SHARE;
  };
  const doubted = new Set(rows.filter(isUnlike).map(({ label }) => labelKey(label)));
  return rows.map((row) => (doubted.has(labelKey(row.label)) ? { ...row, type: undefined } : row));
}

function checkBalances(series: RawSeries, rows: readonly TypedRow[], context: ReadContext): void {
  const moveAt = balanceMoves(series);
  const judged = rows.filter(({ index, type }) => isPresent(moveAt(index)) && type !== 'value');
  const odd = judged.filter(({ index, amount }) => !isSameAmount(Math.abs(moveAt(index)), Math.abs(amount)));
  // A value that moves with the markets is no running balance.
  if (judged.length === 0 || odd.length > judged.length / 4) return;
  context.crossChecked(
    odd.length === 0,
    odd.length === 0
      ? `${quoted(series.heading)} agrees with the amounts, on ${counted(judged.length, 'row')}.`
      : `${quoted(series.heading)} does not move by the amount on ${counted(odd.length, 'row')}, the first at ${series.place(odd[0].index)}. The difference counts as a gain or a loss.`,
  );
}

/**
 * A statement whose rows each have a type, with only its deposits and withdrawals left as flows. Where no column holds flows,
 * they share the column of values. A label that is not known, and has an amount, is asked about.
 */
export function withRowTypes(written: RawSeries, labels: readonly string[], context: ReadContext): RawSeries {
  const chosen = new Map(context.choices.types?.map(({ label, type }) => [labelKey(label), type]));
  const typeOf = memoised((label: string) => chosen.get(labelKey(label)) ?? typeOfLabel(label));
  const { days, values, heading, place } = written;
  const own = written.events.filter(({ role }) => AMOUNT_ROLES.includes(role));
  const isShared = own.length === 0;
  const isValue = (index: number): boolean => labels[index] === '' || typeOf(labels[index]) === 'value';
  const shared = { role: 'flow', heading, days, isPercent: false } as const;
  const columns = isShared ? [{ ...shared, values: values.map((each, index) => (isValue(index) ? NaN : each)) }] : own;
  const series = isShared
    ? { ...written, hasGenericName: true, values: values.map((each, index) => (isValue(index) ? each : NaN)) }
    : written;

  const stated = labels.flatMap((label, index) =>
    columns
      .filter((column) => column.values[index])
      .map((column): TypedRow => {
        const isChosen = chosen.has(labelKey(label));
        return { index, label, column, amount: column.values[index], type: typeOf(label), isChosen };
      }),
  );
  const rows = inLightOfAmounts(inLightOfHeadings(stated), series);
  context.insight.labels = Array.from(Map.groupBy(rows, ({ label }) => labelKey(label)).values(), (same) => ({
    label: same[0].label,
    type: same[0].type ?? null,
    count: same.length,
  }));
  const unknown = rows.find(({ type }) => type === undefined);
  if (unknown) throw typeQuestion(unknown, 'it is not clear whether that is money paid in or out', place);

  const [signed, moveAt] = [signerOf(rows, days), balanceMoves(series)];
  const flows = new Float64Array(labels.length);
  for (const row of rows.filter(({ type }) => isFlowType(type))) {
    // A balance that moves by just the amount shows which way it went.
    const move = moveAt(row.index);
    const isShown = !row.isChosen && isSameAmount(Math.abs(move), Math.abs(row.amount));
    const flow = isShown ? Math.sign(move) * Math.abs(row.amount) : signed(row);
    if (flow === undefined) throw typeQuestion(row, 'it is not clear which way the money went', place);
    flows[row.index] += flow;
  }
  checkBalances(series, rows, context);
  for (const [type, same] of Map.groupBy(context.insight.labels, (each) => each.type))
    if (type)
      context.note(
        `${ROW_TYPE_LABELS[type]}: the rows of ${listed(
          same.map(({ label }) => quoted(label)),
          6,
        )}.`,
      );
  const others = series.events.filter((events) => !own.includes(events));
  return { ...series, events: [...others, { ...columns[0], role: 'flow', values: flows }] };
}
