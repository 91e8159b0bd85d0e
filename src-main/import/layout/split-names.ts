import { readDate } from '../values/dates';
import { isNumberText } from '../values/numbers';
import { fieldOf, isReturnField, type Field } from '../vocabulary/fields';
import { namesDate, namesUnit } from '../vocabulary/labels';

const LONGEST_PART = 30;
const MOST_PARTS = 5;
/** Capitals that are words of a name, and not a ticker. */
const NAME_CAPITALS = /^(US|USA|UK|EU|EM|EMU|EAFE|ACWI|MSCI|FTSE|S&P|STOXX|OMX|ESG|ETF|REITS?|HY|IG)$/;

export interface HeaderRow {
  row: number;
  labels: string[];
}

interface OwnedField {
  instrument: string;
  field: Field;
}

const WIDEST_WITH_FIELDS = 2000;

/**
 * The ways to split a label such as "AAPL.Open" or "Close (AAPL)" into whose it is and what it is, the longest field
 * first.
 */
function splitsOf(label: string): OwnedField[] {
  const marks = [...label.matchAll(/[\s.:_,|/(–-]+/g)];
  const around = marks.map(({ index, 0: mark }) => [label.slice(0, index), label.slice(index + mark.length)]);
  return [...around, ...around.toReversed().map(([before, after]) => [after.replace(/\)$/, ''), before])].flatMap(
    ([instrument, rest]) => {
      const field = /^(adj\w*|px|day|)$/i.test(instrument)
        ? undefined
        : fieldOf(rest.replace(/^adjusted$/i, 'adj close'));
      return field ? { instrument, field } : [];
    },
  );
}

/** Whose each column is, where the labels join instruments' names to their opens, highs and closes. Null for any other header. */
export function fieldsInLabels(
  labels: readonly string[],
  valueColumns: readonly number[],
): Map<number, OwnedField> | null {
  const joined = valueColumns.length > WIDEST_WITH_FIELDS ? [] : valueColumns.filter((column) => labels[column]);
  const parted = joined.flatMap((column) =>
    (/[^\p{L}\d]/u.test(labels[column]) ? splitsOf(labels[column]) : [])
      .slice(0, 1)
      .map((own) => [column, own] as const),
  );
  const quoted = [...Map.groupBy(parted, ([, { instrument }]) => instrument).values()].filter(
    (own) =>
      own.some(([, { field }]) => isReturnField(field)) && own.filter(([, { field }]) => field === 'quote').length >= 2,
  );
  // One instrument's "Close (USD)" or "Adj. Close" is a field as it stands.
  const arePlain = quoted.length === 1 && quoted[0].every(([column]) => fieldOf(labels[column]));
  return quoted.length > 0 && !arePlain ? new Map(quoted.flat()) : null;
}

function isCode(label: string): boolean {
  if (/ (Equity|Index|Curncy|Comdty|Govt|Corp)$/.test(label) && /^[A-Z\d]+ [A-Z]{2} |^[A-Z\d]{3,} \w+$/.test(label))
    return true;
  return /^[A-Z\d.^=:_/-]+$/.test(label) && !NAME_CAPITALS.test(label);
}

function joined(parts: readonly string[]): string {
  return parts.reduce(
    (name, part) => (/\p{L}-$|[\u3040-\u9fff]$/u.test(name) || name === '' ? name + part : `${name} ${part}`),
    '',
  );
}

/**
 * Each column's name, where names are typed over several rows with a few words on each. Null where the other rows are
 * something else: labelled in their corner, or of codes, units, or titles that span several columns.
 */
export function namesOverRows(
  rows: readonly HeaderRow[],
  naming: HeaderRow,
  valueColumns: readonly number[],
  dateColumn: number,
): string[] | null {
  const ownOf = ({ labels }: HeaderRow): string[] => valueColumns.map((column) => labels[column]).filter(Boolean);
  const isInCapitals =
    rows.every((row) => ownOf(row).every((label) => label === label.toUpperCase())) && rows.length > 2;
  const isOfWords = (row: HeaderRow): boolean =>
    ownOf(row).every((label) => label.length <= LONGEST_PART && !readDate(label)) &&
    !ownOf(row).every((label) => namesUnit(label) || isNumberText(label) || (isCode(label) && !isInCapitals));
  if (rows.length < 2 || !isOfWords(naming)) return null;
  const isPart = (row: HeaderRow | undefined, isFurther: boolean): row is HeaderRow => {
    if (
      !row ||
      !isOfWords(row) ||
      (row.labels[dateColumn] !== '' && !namesDate(row.labels[dateColumn])) ||
      /:$/.test(row.labels[dateColumn])
    )
      return false;
    const own = ownOf(row);
    if (own.every((label) => fieldOf(label) !== undefined)) return false;
    // Only the longest names reach the top row, but a lone title stands over the first column.
    return (
      own.length > valueColumns.length / 2 || (isFurther && (own.length > 1 || row.labels[valueColumns[0]] === ''))
    );
  };
  const at = rows.indexOf(naming);
  let [top, bottom] = [at, at];
  while (isPart(rows[bottom + 1], true)) bottom++;
  while (isPart(rows[top - 1], top < bottom)) top--;
  if (top === bottom || bottom - top >= MOST_PARTS) return null;
  const parts = rows.slice(top, bottom + 1);
  return naming.labels.map((_, column) => joined(parts.map(({ labels }) => labels[column]).filter(Boolean)));
}
