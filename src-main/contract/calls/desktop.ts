import type { Problem } from '../basics/errors';
import { z } from '../basics/schema';
import { idSchema as id } from '../exhibits/view';
import type { Issued } from '../library/entries';
import { CALL_INPUTS } from './calls';

const FOLDER_ROLES = ['monthEnd', 'inbox', 'backups'] as const;
export type FolderRole = (typeof FOLDER_ROLES)[number];
/** Their paths, to be shown. */
export type Folders = Partial<Record<FolderRole, string>>;

/** A file on this computer. The page knows it by a number that only the desktop app can turn into a path. */
export interface KnownFile {
  name: string;
  handle: number;
}

/** What Ballast has written. A browser does not say where, and so gives no handle. */
export interface Written {
  name: string;
  handle?: number;
  /** Whether it is of a kind that another program shows. */
  canOpen?: boolean;
}

/** The state of the copies in the second folder for backups. */
export interface SecondCopy {
  /** When the latest backup that was copied there and verified was made. */
  madeAt: string | null;
  /** How many copies there open with no passphrase or an earlier one, though the library is locked. */
  plain: number;
  /** Why the latest backup could not be copied. */
  problem: Problem | null;
}

const nothing = z.strictObject({});
const ofRole = z.strictObject({ role: z.enum(FOLDER_ROLES) });
const ofHandle = z.strictObject({ handle: id });

/** The calls that only the desktop app answers. Like the others, none can name a path. */
export const DESKTOP_INPUTS = {
  'files.take': z.strictObject({ handles: z.array(id) }),
  'exports.save': z.object({ name: z.string(), base64: z.string() }),
  'exports.saveBackup': z.strictObject({ name: z.string() }),
  'exports.open': ofHandle,
  'exports.show': ofHandle,
  'folders.list': nothing,
  'folders.choose': ofRole,
  'folders.forget': ofRole,
  'folders.open': ofRole,
  'folders.copyBackup': z.strictObject({ replacesPlain: z.boolean().optional() }),
  'inbox.list': nothing,
  'inbox.ignore': z.strictObject({ handles: z.array(id) }),
  'monthEnd.file': CALL_INPUTS['monthEnd.issue'],
  'window.listening': nothing,
  'window.reload': nothing,
  'window.print': nothing,
  'window.editsFinished': z.strictObject({ unsaved: z.string().max(500).optional() }),
};

export interface DesktopOutputs {
  /** Makes them the current uploads, and returns their ids. */
  'files.take': number[];
  /** Null if the user decided not to save. */
  'exports.save': Written | null;
  'exports.saveBackup': Written | null;
  'exports.open': null;
  'exports.show': null;
  'folders.list': Folders;
  /** Opens the system's dialog. Nothing changes if the user closes it. */
  'folders.choose': Folders;
  'folders.forget': Folders;
  'folders.open': null;
  /** Copies the latest backup, if it is not there yet. Null if no folder is chosen. */
  'folders.copyBackup': SecondCopy | null;
  /** The files there that have been neither imported nor ignored, the oldest first. */
  'inbox.list': KnownFile[];
  'inbox.ignore': null;
  /** Issues into the month-end folder. `written` is the one document, or the folder that holds them all. */
  'monthEnd.file': { results: Issued[]; written: Written | null };
  /** The page is ready for requests. */
  'window.listening': null;
  'window.reload': null;
  /** False if the user decided not to print. */
  'window.print': boolean;
  /** Answers the request `finishEdits`. `unsaved` is a sentence on what closing would still lose. */
  'window.editsFinished': null;
}

export type DesktopCallName = keyof typeof DESKTOP_INPUTS;
export type DesktopInput<Name extends DesktopCallName> = z.infer<(typeof DESKTOP_INPUTS)[Name]>;
