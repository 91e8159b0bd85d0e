/** Migration n takes a library from version n − 1 to n. A released migration is never edited: add another. */
export const MIGRATIONS: readonly string[] = [
  `
  CREATE TABLE tables (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    frequency TEXT NOT NULL,
    dates BLOB NOT NULL -- little-endian 32-bit days since 1970-01-01
  ) STRICT;

  CREATE TABLE series (
    table_id INTEGER NOT NULL REFERENCES tables,
    position INTEGER NOT NULL,
    name TEXT NOT NULL,
    kind TEXT NOT NULL,
    basis TEXT NOT NULL,
    income TEXT,
    first_row INTEGER NOT NULL,
    numbers BLOB NOT NULL, -- little-endian doubles from first_row to the last value; NaN is missing
    checksum INTEGER NOT NULL, -- CRC-32 of numbers, since SQLite cannot tell that a value has changed on the disk
    PRIMARY KEY (table_id, position)
  ) STRICT;

  CREATE TABLE datasets (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    name TEXT NOT NULL,
    description TEXT NOT NULL,
    tags TEXT NOT NULL DEFAULT '[]',
    is_simulated INTEGER NOT NULL,
    is_deleted INTEGER NOT NULL DEFAULT 0
  ) STRICT;

  -- A version is never changed. Versions that differ only in their adjustments share their tables.
  CREATE TABLE versions (
    dataset_id INTEGER NOT NULL REFERENCES datasets,
    number INTEGER NOT NULL,
    created_at TEXT NOT NULL,
    summary TEXT NOT NULL,
    table_id INTEGER NOT NULL REFERENCES tables,
    monthly_table_id INTEGER REFERENCES tables,
    attributes TEXT NOT NULL,
    adjustments TEXT NOT NULL,
    outline TEXT NOT NULL,
    notes TEXT NOT NULL,
    PRIMARY KEY (dataset_id, number)
  ) STRICT;

  CREATE TABLE studies (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    document TEXT NOT NULL,
    updated_at TEXT NOT NULL,
    is_deleted INTEGER NOT NULL DEFAULT 0
  ) STRICT;

  CREATE TABLE reports (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    recipe TEXT NOT NULL,
    pdf BLOB NOT NULL
  ) STRICT;

  CREATE TABLE documents (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    kind TEXT NOT NULL,
    value TEXT NOT NULL,
    is_deleted INTEGER NOT NULL DEFAULT 0
  ) STRICT;

  CREATE TABLE layouts (
    key TEXT PRIMARY KEY,
    choices TEXT NOT NULL
  ) STRICT;
  `,
  `
  -- What a series knows of itself besides its numbers: currency, other names and source, as JSON.
  ALTER TABLE series ADD COLUMN details TEXT;
  -- Of a statement: little-endian doubles for all of the table's dates, first the values and then the flows.
  ALTER TABLE series ADD COLUMN account BLOB;
  `,
];
