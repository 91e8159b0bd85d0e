/** A part of migration 3. All that they hold is derived from the issued reports: see library/catalogue.ts. */
export const CATALOGUE_TABLES = `
  CREATE TABLE catalogue (
    id INTEGER PRIMARY KEY,
    name TEXT NOT NULL,
    detail TEXT NOT NULL,
    client TEXT NOT NULL,
    month TEXT, -- that it is filed under
    as_of TEXT, -- the month that was asked for
    saved_id INTEGER
  ) STRICT;
  CREATE TABLE catalogue_terms (
    id INTEGER PRIMARY KEY,
    kind INTEGER NOT NULL,
    term TEXT NOT NULL,
    UNIQUE (kind, term)
  ) STRICT;
  CREATE TABLE catalogue_links (
    term_id INTEGER NOT NULL,
    report_id INTEGER NOT NULL,
    PRIMARY KEY (term_id, report_id)
  ) STRICT, WITHOUT ROWID;`;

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

  -- A table with a base has no series of its own, and its dates are those that it adds: see table-changes.ts.
  ALTER TABLE tables ADD COLUMN base_id INTEGER REFERENCES tables;
  ALTER TABLE tables ADD COLUMN changes BLOB;
  ALTER TABLE tables ADD COLUMN numbers BLOB;
  -- The process that writes it, so that another does not take it for the remains of a crash.
  ALTER TABLE tables ADD COLUMN writer INTEGER;

  -- The PDF comes last, so that listing the reports does not read through it.
  ALTER TABLE reports RENAME TO first_reports;
  CREATE TABLE reports (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    is_deleted INTEGER NOT NULL DEFAULT 0,
    seal INTEGER,
    pdf_seal INTEGER,
    recipe TEXT NOT NULL,
    pdf BLOB NOT NULL
  ) STRICT;
  INSERT INTO reports (id, recipe, pdf) SELECT id, recipe, pdf FROM first_reports;
  DROP TABLE first_reports;

  -- A checksum of the row: see seals.ts.
  ALTER TABLE tables ADD COLUMN seal INTEGER;
  ALTER TABLE series ADD COLUMN seal INTEGER;
  ALTER TABLE datasets ADD COLUMN seal INTEGER;
  ALTER TABLE versions ADD COLUMN seal INTEGER;
  ALTER TABLE studies ADD COLUMN seal INTEGER;
  ALTER TABLE documents ADD COLUMN seal INTEGER;
  ALTER TABLE layouts ADD COLUMN seal INTEGER;

  -- Who last edited it and when, and for a version that another window overwrote, what it is a version of.
  ALTER TABLE studies ADD COLUMN editor TEXT;
  ALTER TABLE studies ADD COLUMN edited_at INTEGER;
  ALTER TABLE studies ADD COLUMN version_of INTEGER;
  ALTER TABLE documents ADD COLUMN editor TEXT;
  ALTER TABLE documents ADD COLUMN edited_at INTEGER;
  ALTER TABLE documents ADD COLUMN version_of INTEGER;

  -- The dataset that it was last used for, with which it is erased.
  ALTER TABLE layouts ADD COLUMN dataset_id INTEGER;

  -- Work that is too long for one transaction, and that the next start finishes if it must.
  CREATE TABLE chores (name TEXT NOT NULL) STRICT;
  INSERT INTO chores SELECT 'convert' WHERE (SELECT user_version FROM pragma_user_version) > 0;
  `,
  `
  -- The id of each series, by the name that it was imported under. Stored work holds these ids: see references/.
  CREATE TABLE instruments (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    dataset_id INTEGER NOT NULL,
    series TEXT NOT NULL,
    same_as INTEGER, -- the instrument of another dataset that the user has said it is
    seal INTEGER
  ) STRICT;
  CREATE INDEX instruments_of_datasets ON instruments (dataset_id);

  -- The closes as quoted, where the numbers are not those: little-endian doubles, of which the first is their first row.
  ALTER TABLE series ADD COLUMN quotes BLOB;

  CREATE TABLE strategies (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    study_id INTEGER NOT NULL,
    name TEXT NOT NULL,
    type TEXT NOT NULL,
    rules TEXT NOT NULL, -- a digest
    place INTEGER, -- in its study; NULL once it has been deleted
    seal INTEGER
  ) STRICT;
  CREATE INDEX strategies_of_studies ON strategies (study_id);

  -- Like sqlite_sequence, for the ids that other copies of the library have used: see ids.ts.
  CREATE TABLE used_ids (name TEXT PRIMARY KEY, seq INTEGER NOT NULL) STRICT;
  ALTER TABLE datasets ADD COLUMN birthmark INTEGER;
  ALTER TABLE studies ADD COLUMN birthmark INTEGER;
  ALTER TABLE documents ADD COLUMN birthmark INTEGER;
  ALTER TABLE reports ADD COLUMN birthmark INTEGER;

  -- So that these are read without the recipes and the files between them.
  CREATE INDEX reports_in_brief ON reports (is_deleted, birthmark);
  ${CATALOGUE_TABLES}

  INSERT INTO chores SELECT 'identify' WHERE (SELECT user_version FROM pragma_user_version) > 0;
  `,
  `
  -- What one file or one edit added to one account. Only is_undone ever changes: see contract/accounts/booking.ts.
  CREATE TABLE bookings (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    account_id INTEGER NOT NULL, -- in documents
    batch INTEGER NOT NULL, -- the id of the first booking that was stored with it
    created_at TEXT NOT NULL,
    is_undone INTEGER NOT NULL DEFAULT 0,
    summary TEXT NOT NULL,
    seal INTEGER,
    content TEXT NOT NULL
  ) STRICT;
  CREATE INDEX bookings_of_accounts ON bookings (account_id);
  `,
];
