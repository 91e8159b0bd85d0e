import type { RowMeaning } from '../../../contract/accounts/mapping';
import { directionIn, saysReversed, typeOfLabel } from '../../vocabulary/accounts';
import { isOneOf, mentions, type LabelTest } from '../../vocabulary/matching';

const saysInterest = mentions(
  'interest|coupon|\\w*zins\\w*|kupon|interets?|interes(es)?|interess[ei]|cedola|\\w*rente[rn]?|\\w*ranta|korko',
);
const saysSplit = mentions('\\w*splitt?|splitsing|frazionamento');
const saysExchange = mentions(
  'fx|forex|currency (exchange|conversion)|devisen\\w*|wahrungs(tausch|wechsel)|\\w*vaxling',
);
/** Custodians use these words ambiguously: for one row or two, with or without cash. */
const isOpen = mentions('reinvest\\w*|drip|(stock|scrip) dividend|wiederanlage|herbeleg\\w*|thesaur\\w*');
const isPurchase = isOneOf('b|subscription|zeichnung|souscription|sparplan|savings plan');
const isSale = isOneOf('s|redemption|rucknahme|rachat');
/** Words that statements of values do not use. "Rit." is the tax withheld from what follows it. */
const OTHERS: [RowMeaning, LabelTest][] = [
  ['tax', isOneOf('rit .+')],
  ['deposit', mentions('top up')],
  ['withdrawal', mentions('onttrekking')],
  ['interest', isOneOf('interests|int')],
  ['dividend', isOneOf('cdiv|provento.*')],
  ['fee', isOneOf('tarieven en services')],
];

/** What a custodian's word for a row most likely means; undefined where it is not plain. */
export function meaningOfLabel(label: string): RowMeaning | undefined {
  if (saysSplit(label)) return 'split';
  if (isOpen(label) || saysReversed(label)) return undefined;
  if (isPurchase(label) || isSale(label)) return isPurchase(label) ? 'buy' : 'sell';
  const other = OTHERS.find(([, test]) => test(label))?.[0];
  const type = typeOfLabel(label);
  if (other && type !== 'fee' && type !== 'tax') return other;
  if (saysExchange(label) && type !== 'fee') return 'exchange';
  switch (type) {
    case 'income':
      return saysInterest(label) ? 'interest' : 'dividend';
    case 'transfer':
      return directionIn(label) === 0 ? 'transfer' : undefined;
    case 'buy':
    case 'sell':
    case 'fee':
    case 'tax':
    case 'deposit':
    case 'withdrawal':
      return type;
    case 'gain':
    case 'ignore':
    case 'value':
    case undefined:
      return undefined;
  }
}
