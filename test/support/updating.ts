import Sqlite from 'better-sqlite3';
import { onTestFinished } from 'vitest';
import { isoDay, lastDayOf, parseIsoMonth } from '../../src-main/contract/basics/calendar';
import { problemOf } from '../../src-main/contract/basics/errors';
import { CommandService } from '../../src-main/service/commands/command-service';
import { LibraryCommands } from '../../src-main/service/commands/library-commands';
import { openForReading } from '../../src-main/store/database/database';
import { Library } from '../../src-main/store/library/library';
import { scratchFolder } from './places';
import { noise } from './samples';

/** Month ends from `first`, with a column for each heading. */
export function monthsCsv(columns, first = '2022-01') {
  const rows = Object.values(columns)[0].map((_, row) =>
    [isoDay(lastDayOf(parseIsoMonth(first) + row)), ...Object.values(columns).map((values) => values[row])].join(),
  );
  return [['Date', ...Object.keys(columns)].join(), ...rows].join('\n');
}

/** Simulated monthly returns and prices for January 2022 to October 2024. */
export const returnsOf = (seed) =>
  Array.from(noise(34, seed * 7919), (draw) => Number((0.005 + 0.03 * draw).toFixed(4)));
export function pricesOf(seed, start = 100, decimals = 2) {
  return returnsOf(seed).map((change) => Number((start *= 1 + change).toFixed(decimals)));
}

/** A library whose dataset "Funds" was imported from `files`, a text for each name. */
export async function libraryWith(files, choices = {}) {
  const scratch = scratchFolder();
  onTestFinished(scratch.remove);
  const libraryPath = scratch.path('library.sqlite');
  const commands = new LibraryCommands(new CommandService({ libraryPath, resources: '' }));
  const written = (texts) => Object.entries(texts).map(([name, text]) => scratch.write(name, text));
  const add = (name, texts, own = {}) => commands.import(written(texts), { name, choices: own });
  await add('Funds', files, choices);
  const run = (name, texts, options) =>
    commands.update(name, written(texts), {
      choices: {},
      answers: {},
      mayChangeHistory: false,
      isDryRun: false,
      ...options,
    });
  const update = async (texts, options = {}) => (await run('Funds', texts, options)).updates[0];
  function stored() {
    const library = new Library(openForReading(libraryPath));
    const { version, outline } = library.datasets.entry(1);
    const { dataset, adjustments } = library.datasets.read(1, version);
    library.close();
    return { ...dataset, version, adjustments, series: outline.series, columns: dataset.table.columns };
  }
  return {
    scratch,
    libraryPath,
    add,
    update,
    updateAll: (texts, options = {}) => run(null, texts, options),
    preview: (texts, options = {}) => update(texts, { ...options, isDryRun: true }),
    /** The problem that an update is refused with. */
    refusal: (texts, options = {}) => update(texts, options).then(() => undefined, problemOf),
    stored,
    lastOf: (place = 0) => stored().columns[place].values.at(-1),
    /** As the first release stored it: with no source, and with its own notes and names. */
    asFirstReleased(notes = [], onlyName = null) {
      const database = new Sqlite(libraryPath);
      database.prepare('UPDATE series SET seal = NULL, details = NULL, name = coalesce(?, name)').run(onlyName);
      database.prepare('UPDATE versions SET seal = NULL, notes = ?').run(JSON.stringify(notes));
      database.close();
    },
  };
}
