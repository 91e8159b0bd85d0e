import { listed, quoted } from '../../../contract/basics/wording';
import { isFlowType, type Role } from '../../../contract/data/import-choices';
import { memoised } from '../../../core/caching';
import { sampleIndices, textAt } from '../../cells/grid';
import type { ReadContext } from '../../read-context';
import { withoutZeroDecimals } from '../../values/numbers';
import { namesLedgerSide, namesTypeColumn, namesWorth, typeOfLabel } from '../../vocabulary/accounts';
import {
  isCurrencyCode,
  namesBaseCurrency,
  namesCurrency,
  namesQuoteCurrency,
  namesRateUnits,
} from '../../vocabulary/currencies';
import { fieldOf, isFlowField } from '../../vocabulary/fields';
import {
  namesAccount,
  namesAmount,
  namesCode,
  namesInstrumentLine,
  namesName,
  namesUnitColumn,
} from '../../vocabulary/labels';
import type { Content } from '../column-contents';
import type { DateAxis } from '../date-axis';
import type { Headers } from '../headers';
import { findIdColumns } from '../identifiers';
import { roleQuestion, type Use } from './candidates';
import type { DatedRows } from './history';

const WIDEST_DESCRIBED = 60;
const WIDEST_STATEMENT = 20;

export interface RoleInputs extends DatedRows {
  contents: readonly Content[];
  axes: readonly DateAxis[];
  headers: Headers;
}

/** The columns of a table that describe its rows, each with a sample of its cells. */
class Descriptions {
  readonly uses = new Map<number, Use>();
  readonly words: number[];
  readonly labels: string[];
  readonly textsOf = memoised((column: number) => {
    const { grid, rows } = this.table;
    return sampleIndices(rows.length, 500).map((index) => textAt(grid, rows[index], column));
  });

  constructor(
    readonly table: RoleInputs,
    readonly given: ReadonlyMap<number, Role>,
  ) {
    this.labels = table.headers.columns.map(({ label }) => label);
    this.words = [...table.contents.keys()].filter(
      (column) => table.contents[column] === 'words' && !given.has(column) && fieldOf(this.labels[column]) !== 'splits',
    );
  }

  distinctIn(column: number): string[] {
    return [...new Set(this.textsOf(column))].filter(Boolean);
  }

  givenAs(role: Role): number | undefined {
    return [...this.given].find(([, own]) => own === role)?.[0];
  }
}

/** The column that says what type each row of a statement is: the one with the most labels that are known. */
function typeColumnOf(described: Descriptions, namesFlows: boolean): number | undefined {
  const { labels, words, table } = described;
  const hasSides = labels.filter(namesLedgerSide).length >= 2;
  const hasAmounts = hasSides || labels.some(namesAmount);
  const hasValues = labels.some((label) => fieldOf(label) === 'account-value' || namesWorth(label));
  const dayCount = new Set(table.days[0]).size;
  const scored = words.flatMap((column) => {
    const own = described.distinctIn(column);
    const types = own.map(typeOfLabel);
    // "Deposits" beside "Bonds" on every date is an asset class.
    const areNames =
      own.length > 1 &&
      table.rows.length >= own.length * dayCount * 0.9 &&
      !types.includes('value') &&
      !types.every(Boolean);
    const isHeaded = namesTypeColumn(labels[column]);
    if (areNames || (namesAccount(labels[column]) && !/typ/i.test(labels[column]) && !isHeaded)) return [];
    const isPlain = own.length <= 20 && own.some((label) => isFlowField(fieldOf(label)));
    const isLedger = hasAmounts && (types.some(isFlowType) || (isHeaded && hasValues) || (hasSides && own.length > 1));
    const describesFlows = namesFlows && (isHeaded || types.some((type) => type && type !== 'value'));
    return isPlain || isLedger || describesFlows ? { column, share: types.filter(Boolean).length / own.length } : [];
  });
  return scored.sort((a, b) => b.share - a.share).at(0)?.column;
}

/** Two columns of currencies beside no instrument's name say what each rate is the price of, and in what. */
function pairColumnsOf(described: Descriptions, currencies: readonly number[]): [base: number, quote: number] | null {
  const { labels } = described;
  const [givenBase, givenQuote] = [described.givenAs('base-currency'), described.givenAs('quote-currency')];
  const isOfInstruments =
    currencies.length >= 2 && labels.some((label) => namesInstrumentLine(label) || /isin|\bnav\b|divid/i.test(label));
  if ((givenBase ?? givenQuote) === undefined && (currencies.length < 2 || isOfInstruments)) return null;
  const headed = (test: (label: string) => boolean, other: typeof test): number | undefined =>
    currencies.find((column) => test(labels[column]) && !other(labels[column]));
  // "Devise de base" and "Devise de cotation" share a word that means "from".
  const isBase = (label: string): boolean => namesBaseCurrency(label.replace(/ (de|di) /i, ' '));
  const base = givenBase ?? headed(isBase, namesQuoteCurrency);
  const quote = givenQuote ?? headed(namesQuoteCurrency, isBase);
  if (base === undefined && quote === undefined)
    throw roleQuestion(
      { column: currencies[0], label: labels[currencies[0]] },
      'is one of two currencies, and it is not clear which way the rates run',
      ['base-currency', 'quote-currency', 'currency'],
      { currency: 'The figures are no exchange rates' },
    );
  const other = currencies.find((column) => column !== base && column !== quote);
  const [first, second] = [base ?? other, quote ?? other];
  return first === undefined || second === undefined ? null : [first, second];
}

/** The columns that say whose each row is. Accounts are told apart even if they share no date. */
function idColumnsOf(described: Descriptions, open: readonly number[], isStatement: boolean): number[] {
  const { labels, table } = described;
  if (table.axes.length > 1) return [];
  const mayName = open.filter((column) => !isStatement || namesAccount(labels[column]));
  const found = findIdColumns(table.grid, table.rows, table.days[0], table.headers, mayName).filter(
    (column) => !described.given.has(column) && table.contents[column] !== 'empty',
  );
  if (found.some((column) => described.distinctIn(column).length > 1) || described.givenAs('id') !== undefined)
    return found;
  const namesSeveral = (column: number): boolean => {
    const [texts, count] = [described.textsOf(column), described.distinctIn(column).length];
    return !described.given.has(column) && count > 1 && count <= texts.length / 2 && !texts.includes('');
  };
  const isNumber = (column: number): boolean => described.textsOf(column).every((text) => /^\d{3,}$/.test(text));
  const account = [...labels.keys()].find(
    (column) =>
      isStatement &&
      namesAccount(labels[column]) &&
      (mayName.includes(column) || (!fieldOf(labels[column]) && isNumber(column))) &&
      namesSeveral(column),
  );
  if (account !== undefined) return [account];
  const name = mayName.find((column) => namesName(labels[column]) && namesSeveral(column));
  if (name === undefined || found.length > 0) return found;
  throw roleQuestion(
    { column: name, label: labels[name] },
    `has ${listed(described.distinctIn(name).map(quoted), 3)} on different dates`,
    ['id', 'ignore'],
    { id: 'Each is a series of its own', ignore: 'They are one series, renamed' },
  );
}

/** What becomes of the columns that describe the rows: names, types, currencies and units. `given` are the user's roles. */
export function describingUses(
  table: RoleInputs,
  given: ReadonlyMap<number, Role>,
  { choices }: ReadContext,
): Map<number, Use> {
  const described = new Descriptions(table, given);
  const { uses, words, labels } = described;
  const isNarrow = labels.length <= WIDEST_DESCRIBED;
  const mayBeStatement = labels.length < WIDEST_STATEMENT && (choices.kind ?? 'statement') === 'statement';
  const namesFlows = mayBeStatement && labels.some((label) => isFlowField(fieldOf(label)) || namesLedgerSide(label));
  const types = described.givenAs('flow-kind') ?? (mayBeStatement ? typeColumnOf(described, namesFlows) : undefined);
  if (types !== undefined) uses.set(types, { role: 'flow-kind', why: 'it says what each amount is' });

  const holdsCodes = (column: number): boolean => {
    const texts = described.distinctIn(column);
    return texts.filter(isCurrencyCode).length > texts.length * 0.7;
  };
  const coded = isNarrow ? words.filter(holdsCodes) : [];
  const pair = pairColumnsOf(described, coded);
  const currencies = isNarrow ? words.filter((column) => coded.includes(column) || namesCurrency(labels[column])) : [];
  const isStatement = mayBeStatement && (namesFlows || types !== undefined || choices.kind === 'statement');
  const ids = idColumnsOf(
    described,
    words.filter((column) => column !== types),
    isStatement,
  );
  // One fund in two currencies is two series, which go by the fund's name too.
  const fund =
    ids.length === 1 && currencies.includes(ids[0])
      ? words.find(
          (column) =>
            (namesName(labels[column]) || namesCode(labels[column])) && described.distinctIn(column).length === 1,
        )
      : undefined;

  for (const column of pair ? [] : currencies) uses.set(column, { role: 'currency', why: 'it names currencies' });
  for (const column of isNarrow ? labels.keys() : []) {
    const isScale = (text: string): boolean => /^(10*|\d)$/.test(text);
    const texts = currencies.length > 0 ? described.distinctIn(column).map(withoutZeroDecimals) : [];
    // Under any heading, 1 for some currencies and 100 for others is how many units each rate is for.
    const isOfRates = namesRateUnits(labels[column])
      ? currencies.length > 0 && texts.every(isScale)
      : ids.some((id) => currencies.includes(id)) && texts.length > 1 && texts.every((text) => /^10*$/.test(text));
    if (words.includes(column) ? namesUnitColumn(labels[column]) : isOfRates || /^unit.?mult$/i.test(labels[column]))
      uses.set(column, { role: 'unit', why: 'it gives the unit of the figures' });
  }
  const isNamedByPair =
    pair && ids.every((column) => currencies.includes(column) || described.distinctIn(column).length === 1);
  for (const column of isNamedByPair ? [] : [fund ?? [], ids].flat())
    uses.set(column, { role: 'id', why: 'it says whose each row is' });
  if (pair) {
    uses.set(pair[0], { role: 'base-currency', why: 'each rate is the price of this currency' });
    uses.set(pair[1], { role: 'quote-currency', why: 'each rate is a price in this currency' });
  }
  return uses;
}
