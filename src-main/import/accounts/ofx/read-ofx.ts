import { exactSum, negated, type Exact } from '../../../contract/accounts/exact';
import type { ReadAccount, ReadTransaction } from '../../../contract/accounts/read-books';
import { UNIT_DIRECTION, faultOf } from '../../../contract/accounts/transaction';
import { InputError } from '../../../contract/basics/errors';
import { patternOf, type Labels } from '../labels';
import { positionsOn } from '../position-rows';
import type { Reading } from '../reading';
import { signOf, withSign } from '../row-money';
import type { OfxElement } from './elements';
import { OfxFields } from './fields';
import { cashRow, investmentRows, meaningOfCash, type OfxRow } from './ofx-transactions';

export const OFX = 'OFX';

function unitsOf(transactions: readonly ReadTransaction[], instrument: string | undefined): Exact {
  const own = transactions.filter((row) => row.instrument === instrument);
  return exactSum(own.map(({ type, units }) => units && (UNIT_DIRECTION[type] === -1 ? negated(units) : units)));
}

class OfxStatements {
  private readonly answers: Labels;
  private readonly listed: Map<string, OfxElement>;

  constructor(
    root: OfxElement,
    private readonly reading: Reading,
  ) {
    this.answers = reading.labelsOf({ name: OFX, labels: [] });
    this.listed = new Map(root.all('SECINFO').map((info) => [info.text('UNIQUEID'), info]));
  }

  read(statement: OfxElement): void {
    const account = this.reading.account(statement.text('ACCTID'));
    const currency = statement.text('CURDEF').toUpperCase();
    if (/^[A-Z]{3}$/.test(currency)) account.currency = currency;
    for (const list of statement.all('INVTRANLIST', 'BANKTRANLIST'))
      for (const element of list.children.filter(({ children }) => children.length > 0)) this.book(element, account);
    this.readPositions(statement, account);
  }

  private instrumentOf(element: OfxElement): string | undefined {
    const id = element.text('UNIQUEID');
    const info = this.listed.get(id);
    const kind = element.text('UNIQUEIDTYPE') === 'CUSIP' && /^\w{9}$/.test(id) ? { cusip: id } : {};
    return this.reading.securities.add(id, { ...kind, ticker: info?.text('TICKER'), name: info?.text('SECNAME') });
  }

  private book(element: OfxElement, account: ReadAccount): void {
    const fields = new OfxFields(element, this.reading);
    const isCash = element.tag === 'STMTTRN' || element.tag === 'INVBANKTRAN';
    const note = [...new Set([element.text('NAME'), element.text('MEMO')])].join(' ').trim();
    const instrument = this.instrumentOf(element);
    const label = isCash ? note : element.tag;
    const rule = this.answers.of(label, note);
    if (rule) this.reading.labels.addKnown(rule);
    const answer = rule?.means === 'internal' ? 'leave-out' : rule?.means;
    let rows: OfxRow[] | undefined = [];
    if (answer !== 'leave-out' && isCash) {
      const means = answer ?? meaningOfCash(element.text('TRNTYPE'), note);
      rows = means && [cashRow(means, fields.needed('TRNAMT'))];
    } else if (answer !== 'leave-out')
      rows =
        investmentRows(fields, () => unitsOf(account.transactions, instrument)) ??
        (answer && [cashRow(answer, fields.needed('TOTAL'))]);

    if (!rows) this.reading.labels.addUnknown(patternOf(label), element.line);
    else if (rows.length === 0)
      this.reading.leaveOut(
        element.line,
        answer ? 'Rows of this type are left out.' : 'It changes neither cash nor units.',
      );
    const reference = element.text('FITID').slice(0, 200);
    for (const part of rows ?? []) {
      const row: ReadTransaction = {
        line: element.line,
        date: fields.date(isCash ? 'DTPOSTED' : 'DTTRADE'),
        currency: fields.currency(account.currency),
        ...part,
        ...(instrument && { instrument }),
        ...(reference && { reference }),
        ...(note && { note: note.slice(0, 1000) }),
      };
      const fault = faultOf(row);
      if (fault) throw fields.fault(...fault);
      account.transactions.push(row);
    }
  }

  private readPositions(statement: OfxElement, account: ReadAccount): void {
    const [list, balances] = [statement.first('INVPOSLIST'), statement.first('INVBAL') ?? statement.first('LEDGERBAL')];
    const balance = balances && new OfxFields(balances, this.reading);
    const cash = balance?.figure('AVAILCASH') ?? balance?.figure('BALAMT');
    // Without a list of positions, a broker's cash alone would say that nothing else is held.
    if (!list && (cash === undefined || statement.tag === 'INVSTMTRS')) return;
    const dated = list || !balance ? new OfxFields(statement, this.reading) : balance;
    const positions = positionsOn(account, dated.date('DTASOF'));
    for (const element of list?.all('INVPOS') ?? []) {
      const fields = new OfxFields(element, this.reading);
      const [units, price, value] = [fields.needed('UNITS'), fields.figure('UNITPRICE'), fields.figure('MKTVAL')];
      const instrument = this.instrumentOf(element);
      if (!instrument) throw fields.fault('A position names no instrument.');
      positions.holdings.push({
        instrument,
        units: element.text('POSTYPE') === 'SHORT' ? withSign(units, -1) : units,
        ...(price && { price }),
        ...(value && { value }),
        currency: fields.currency(account.currency),
      });
    }
    if (!balance || cash === undefined) return;
    const margin = balance.figure('MARGINBALANCE');
    const loan = signOf(margin) < 0 && signOf(cash) >= 0 ? margin : undefined;
    const currency = account.currency ?? this.reading.givenCurrency(statement.line);
    positions.cash = { [currency]: exactSum([cash, loan]) };

    const { transactions } = account;
    const paid = exactSum(transactions.filter((row) => row.currency === currency).map(({ amount }) => amount));
    const isWhole = positions.holdings.every(({ instrument, units }) => unitsOf(transactions, instrument) === units);
    if (isWhole && paid === positions.cash[currency])
      this.reading.checks.push({
        agrees: true,
        text: `The positions and cash of ${account.number} agree with the rows.`,
      });
    else if (transactions.length > 0)
      this.reading.notes.add(
        `The rows of ${account.number} do not add up to its positions and cash, as is usual where the account is older than the file.`,
      );
  }
}

export function readOfx(root: OfxElement, reading: Reading): void {
  const statements = root.all('INVSTMTRS', 'STMTRS');
  if (statements.length === 0)
    throw new InputError(
      `${reading.file}: The OFX file holds no statement of an investment or bank account.`,
      'Download it again, with the account’s transactions or positions.',
    );
  const reader = new OfxStatements(root, reading);
  for (const statement of statements) reader.read(statement);
  reading.requireKnownLabels();
}
