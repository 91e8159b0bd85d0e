import { exact, type Exact } from '../../../contract/accounts/exact';
import { isoDay } from '../../../contract/basics/calendar';
import type { InputError } from '../../../contract/basics/errors';
import { quoted } from '../../../contract/basics/wording';
import { checkedDay } from '../../values/dates';
import type { Reading } from '../reading';
import type { OfxElement } from './elements';

/** The values of one transaction, position or balance. */
export class OfxFields {
  constructor(
    readonly element: OfxElement,
    private readonly reading: Reading,
  ) {}

  /** A whole file can be one line, so the transaction's id is given too. */
  fault(cause: string, remedy = 'Download the file again, or correct it in a text editor.'): InputError {
    const id = this.element.text('FITID');
    return this.reading.fault(this.element.line, id ? `Transaction ${quoted(id)}: ${cause}` : cause, remedy);
  }

  figure(tag: string): Exact | undefined {
    const text = this.element.text(tag);
    if (text === '') return undefined;
    // The standard allows either decimal mark, and no mark between thousands.
    const plain = text.replace(/^\+/, '').replace(',', '.');
    if (/^-?(\d{1,24}\.?\d{0,18}|\.\d{1,18})$/.test(plain)) return exact(plain);
    throw this.fault(`${quoted(text)} in ${tag} is not a number.`);
  }

  needed(tag: string): Exact {
    const figure = this.figure(tag);
    if (figure === undefined) throw this.fault(`It has no ${tag}.`);
    return figure;
  }

  date(tag: string): string {
    const text = this.element.text(tag);
    const [, year, month, dayOfMonth] = (/^(\d{4})-?(\d\d)-?(\d\d)/.exec(text) ?? []).map(Number);
    const day = checkedDay(year, month, dayOfMonth);
    if (Number.isNaN(day)) throw this.fault(text ? `${quoted(text)} in ${tag} is not a date.` : `It has no ${tag}.`);
    return isoDay(day);
  }

  /** Amounts under ORIGCURRENCY have been converted to the statement's currency, and those under CURRENCY have not. */
  currency(usual: string | undefined): string {
    const own = this.element.first('CURRENCY')?.text('CURSYM');
    const code = (own || usual || this.reading.givenCurrency(this.element.line)).toUpperCase();
    if (!/^[A-Z]{3}$/.test(code)) throw this.fault(`${quoted(code)} is not the code of a currency.`);
    return code;
  }
}
