import { InputError } from '../../../contract/basics/errors';
import { quoted } from '../../../contract/basics/wording';
import type { Column, Table } from '../../../contract/data/dataset';
import type { ImportChoices } from '../../../contract/data/import-choices';
import type { UpdateAnswers } from '../../../contract/data/update';
import { VALUE_FORM_LABELS, type ValueForm } from '../../../contract/data/value-forms';
import { memoised } from '../../../core/caching';
import { nameKey } from '../../../core/series/attributes';
import { isPresent } from '../../../core/stats/basics/missing';
import { anchorFor } from '../../../core/data/update/anchors';
import type { IncomingSeries } from '../../../core/data/update/incoming';
import type { SeriesMatch } from '../../../core/data/update/match-series';
import {
  seemTogetherInAnotherUnit,
  seemsInAnotherUnit,
  unitByHistory,
  unitOnSharedDates,
  type ReturnUnit,
} from '../../../core/data/update/return-unit';
import { kindOfForm } from '../../../import/series/forms/stored-values';
import { readUpdateFile, type UpdateFile } from './file-reading';
import { firstForm, recordedForm, type UpdateTarget } from './stored-forms';

const UNITS: ReturnUnit[] = ['returns', 'returns-percent'];

export interface UpdateInput {
  target: UpdateTarget;
  choices: ImportChoices;
  answers: UpdateAnswers;
}

function unitQuestion(message: string, { incoming }: SeriesMatch, options: readonly ValueForm[]): InputError {
  const isWholeFile = incoming.table.columns.every(({ kind }) => kind === 'returns');
  return new InputError(message, 'Say what kind of values these are.', {
    choice: 'values',
    ...(!isWholeFile && { series: incoming.column.name }),
    options: options.map((value) => ({ value, label: VALUE_FORM_LABELS[value] })),
  });
}

/** Gives each series of a file the form of the one that it continues, and reads the file again where that differs. */
export class FormSettler {
  private readonly stored: Table;

  constructor(
    private readonly file: UpdateFile & { isProvisional?: true },
    private readonly matches: SeriesMatch[],
    private readonly input: UpdateInput,
  ) {
    const { table, monthly } = input.target.dataset;
    this.stored = file.part === 'monthly' && monthly ? monthly : table;
  }

  settled(): UpdateFile {
    const open = this.matches.filter((match) => !this.isChosen(match));
    const forms = new Map(
      open.flatMap((match) => (match.known ? [[match, this.formOf(match, match.known.column)] as const] : [])),
    );
    // The columns of one file share their unit, so those whose unit is clear settle it for the rest.
    const units = new Set(
      [...forms].flatMap(([{ known }, form]) => (form && known?.column.kind === 'returns' ? form : [])),
    );
    for (const [match, form] of forms)
      if (!form) forms.set(match, units.size === 1 ? [...units][0] : this.unrecordedUnit(match));
    const usual = new Set(forms.values());
    for (const match of open.filter(({ known }) => !known)) {
      const [form] =
        match.candidates.length > 0 ? [firstForm(match.candidates[0].column)] : usual.size === 1 ? usual : [];
      const fits =
        form &&
        (match.candidates.length > 0 || this.file.isProvisional || kindOfForm(form) === match.incoming.column.kind);
      if (fits) forms.set(match, form);
    }
    const isRight =
      !this.file.isProvisional && [...forms].every(([{ incoming }, form]) => incoming.column.source?.form === form);
    const file = isRight ? this.file : this.readAs(forms);
    for (const [place, match] of this.matches.entries())
      if (open.includes(match)) this.requireSameUnit(match, file.series[place]);
    this.requireSameUnitTogether(open, file);
    return this.anchored(file);
  }

  /** Reads the file once more, from the library's last figures, if some of its series cannot be joined without them. */
  private anchored(file: UpdateFile): UpdateFile {
    const anchors = new Map(
      file.series.flatMap((incoming, place) => {
        const anchor = anchorFor(this.stored, { ...this.matches[place], incoming });
        return anchor ? [[incoming.column.name, anchor] as const] : [];
      }),
    );
    if (anchors.size === 0) return file;
    const forms = file.series.map(({ column }) => ({ name: column.name, values: column.source?.form }));
    return readUpdateFile(file.source, this.input.target, this.input.choices, forms, undefined, anchors);
  }

  /** One new row says little of one series' unit, but the series of a file share theirs. */
  private requireSameUnitTogether(open: readonly SeriesMatch[], file: UpdateFile): void {
    const returns = open.flatMap((match) => {
      const incoming = file.series.at(this.matches.indexOf(match));
      return incoming && match.known?.column.kind === 'returns' && !match.known.isExcluded
        ? { match, column: match.known.column, incoming }
        : [];
    });
    const form = returns.at(0)?.incoming.column.source?.form;
    const unit = UNITS.find((each) => each === form);
    if (!unit || !seemTogetherInAnotherUnit(this.stored, returns, unit)) return;
    const size = unit === 'returns' ? 'larger' : 'smaller';
    const message = `The dataset was imported as ${VALUE_FORM_LABELS[unit].toLowerCase()}, but this file's numbers are far ${size} than that.`;
    throw unitQuestion(message, returns[0].match, UNITS);
  }

  private isChosen({ incoming: { column, heading } }: SeriesMatch): boolean {
    const { values, series = [] } = this.input.choices;
    const names = [column.name, heading, ...(column.aliases ?? [])].map(nameKey);
    return values !== undefined || series.some((choice) => choice.values && names.includes(nameKey(choice.name)));
  }

  private readAs(forms: ReadonlyMap<SeriesMatch, ValueForm | null>): UpdateFile {
    const choices = [...forms].map(([{ incoming }, form]) => ({
      name: incoming.column.name,
      values: form ?? undefined,
    }));
    return readUpdateFile(this.file.source, this.input.target, this.input.choices, choices);
  }

  private readonly allAs = memoised((unit: ReturnUnit): UpdateFile =>
    this.readAs(
      new Map(
        this.matches.map((match) => [
          match,
          match.known && match.known.column.kind !== 'returns' ? firstForm(match.known.column) : unit,
        ]),
      ),
    ),
  );

  private readIn(unit: ReturnUnit, match: SeriesMatch): IncomingSeries {
    return this.allAs(unit).series[this.matches.indexOf(match)];
  }

  /** Null for returns whose unit neither the library nor their own history shows. */
  private formOf(match: SeriesMatch, column: Column): ValueForm | null {
    if (column.source || column.kind !== 'returns') return firstForm(column);
    const [written, inPercent] = UNITS.map((unit) => this.readIn(unit, match));
    // Cells with a percent sign are read alike either way.
    if (
      written.column.values.every((value, row) => Object.is(value, inPercent.column.values[row])) &&
      written.column.values.some((value) => Math.abs(value) > 0)
    )
      return 'returns-percent';
    const evidence = unitOnSharedDates(this.stored, column, written) ?? recordedForm(column, this.input.target.notes);
    return evidence ?? unitByHistory(column, written);
  }

  private unrecordedUnit(match: SeriesMatch): never {
    const examples = Array.from(this.readIn('returns', match).column.values.filter(isPresent).slice(-3));
    const message = `The library has no record of whether the files of ${quoted(match.known?.name ?? '')} are in percent, and its history does not tell (${examples.join(', ')}). This is asked only once.`;
    throw unitQuestion(message, match, UNITS);
  }

  private requireSameUnit(match: SeriesMatch, incoming: IncomingSeries | undefined): void {
    const { known } = match;
    const form = incoming?.column.source?.form;
    if (
      !known ||
      !form ||
      known.isExcluded ||
      known.column.kind !== 'returns' ||
      !seemsInAnotherUnit(this.stored, known.column, incoming)
    )
      return;
    const message = `${quoted(known.name)} was imported as ${VALUE_FORM_LABELS[form].toLowerCase()}, but this file's numbers are about a hundred times larger or smaller than that.`;
    throw unitQuestion(message, match, [...new Set([...UNITS, form])]);
  }
}
