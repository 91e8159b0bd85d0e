import { read, utils } from '@e965/xlsx';

const numbers = (values) => values.filter((value) => typeof value === 'number');

/** By halving, which takes no notice of the guess. */
function internalRate(flows) {
  const worth = (rate) => flows.reduce((total, flow, day) => total + flow / (1 + rate) ** day, 0);
  let [low, high] = [-0.1, 0.1];
  for (let step = 0; step < 80; step++) {
    const middle = (low + high) / 2;
    if (worth(middle) > 0) low = middle;
    else high = middle;
  }
  return low;
}

const FUNCTIONS = {
  IF: (test, yes, no) => (test ? yes : no),
  MIN: Math.min,
  ROUND: (value, digits) => Number(value.toFixed(digits)) + 0,
  SUM: (values) => numbers(values).reduce((a, b) => a + b, 0),
  PRODUCT: (values) => numbers(values).reduce((a, b) => a * b, 1),
  COUNT: (values) => numbers(values).length,
  IRR: internalRate,
};

/** Each sheet's rows, with every formula worked out afresh from the plain cells. */
export function recalculated(bytes) {
  const { SheetNames, Sheets } = read(bytes);
  function valueAt(sheet, address) {
    const cell = Sheets[sheet][address];
    if (!cell?.f) return cell?.v;
    const reference = /(?:'([^']+)'!)?\$?([A-Z])\$?(\d+)(?::[A-Z](\d+))?/g;
    const code = cell.f.replaceAll('^', '**').replace(reference, (_, other = sheet, column, first, last) => {
      const values = Array.from({ length: (last ?? first) - first + 1 }, (_, place) =>
        valueAt(other, `${column}${Number(first) + place}`),
      );
      return `(${JSON.stringify(last ? values : values[0])})`;
    });
    const v = new Function(...Object.keys(FUNCTIONS), `return ${code}`)(...Object.values(FUNCTIONS));
    Sheets[sheet][address] = { t: typeof v === 'number' ? 'n' : 's', v };
    return v;
  }
  return SheetNames.map((name) => {
    for (const address of Object.keys(Sheets[name])) valueAt(name, address);
    return utils.sheet_to_json(Sheets[name], { header: 1, raw: true });
  });
}
