import { booksChoicesSchema, ownersSchema, type BooksPreview, type StoredBooks } from '../accounts/books-import';
import { booksMappingSchema, type BooksMapping } from '../accounts/mapping';
import { ACCOUNT_CALL_INPUTS, type AccountCallOutputs } from './accounts';
import type { ClientList, FundHolders, LastReviews } from '../accounts/client-list';
import { PAGE_CALL_INPUTS, type PageFacts, type Reconciliation } from './account-page';
import { LOCK_CALL_INPUTS, type LockCallOutputs } from './lock';
import { MEETING_CALL_INPUTS, type MeetingCallOutputs } from './meeting';
import { MANDATE_CALL_INPUTS, type MandateCallOutputs } from './mandates';
import { ORDER_CALL_INPUTS, type OrderCallOutputs } from './orders';
import {
  SHARING_CALL_INPUTS,
  newPasswordSchema,
  typedPasswordSchema,
  type Receipt,
  type SharingCallOutputs,
} from './sharing';
import { currencySchema } from '../basics/currency';
import { moneySchema } from '../basics/money';
import { monthSchema } from '../basics/month';
import { z } from '../basics/schema';
import { adjustmentsSchema, repairSchema, seriesDetailsSchema } from '../data/adjustments';
import type { Finding } from '../data/findings';
import { importChoicesSchema } from '../data/import-choices';
import { mappingSchema, type Mapping } from '../data/mapping';
import type { Instrument, SameIsin } from '../data/instrument';
import { updateAnswersSchema, type Continuation, type UpdateChanges } from '../data/update';
import type { DocumentCheck, DocumentProblem } from '../documents/document-check';
import type { DocumentFields } from '../documents/client-document';
import { LONGEST_TEMPLATE, documentTemplateSchema, type DocumentTemplate } from '../documents/document-template';
import type { OfferedExhibit } from '../documents/layout';
import type { Exhibit } from '../exhibits/exhibit';
import { REPORT_FORMATS, reportSchema, type Block } from '../documents/report';
import { idSchema as id, viewSchema } from '../exhibits/view';
import type { LibraryCheck, LibraryStatus } from '../library/backup';
import { PLAIN_KINDS, type PlainKind, type Stored } from '../library/plain-items';
import type {
  ArchiveTally,
  DatasetDetail,
  DatasetEntry,
  Issued,
  ProducedFile,
  ReportEntry,
  StudyEntry,
} from '../library/entries';
import type { FoundFund, FundChange } from '../funds/fund-news';
import type { ImportPreview } from '../library/import-preview';
import type { CheckedReport, Checklist, Restatement } from '../documents/month-end';
import {
  BINNED_KINDS,
  editorSchema,
  erasureOptionsSchema,
  itemKeySchema,
  usedThingSchema,
  type Erasure,
  type ListedItem,
  type NamedItem,
  type Saved,
} from '../library/items';
import type { PastedHoldings } from '../portfolios/pasted-holdings';
import type { EvidenceOverview } from '../evidence/analyses';
import { seriesItemSchema } from '../strategies/library-item';
import { PAPER_NAMES } from '../strategies/papers';
import { nameSchema } from '../strategies/references';
import { studySchema } from '../strategies/study';
import { universeSchema } from '../funds/universe';

/** The most that one request of an upload carries. */
export const UPLOAD_CHUNK_BYTES = 64 << 20;
const LARGEST_CHUNK_IN_BASE64 = 6 << 20;
export const LONGEST_MAPPING = 1 << 20;
export const LONGEST_LOG_ENTRY = 4000;

const nothing = z.strictObject({});
const byId = z.strictObject({ id });
const ofReport = z.strictObject({ report: reportSchema });
/** The messages of the problems that the user has accepted. */
const accepted = z.array(z.string()).optional();
const inTheArchive = z.strictObject({
  title: z.string().optional(),
  client: z.string().optional(),
  month: monthSchema.optional(),
});
/** The password of the exported file. It is never stored. */
const password = newPasswordSchema;
const kind = z.enum(PLAIN_KINDS);
const rates = z.strictObject({ dataset: id, base: currencySchema }).optional();
/** `into` is the dataset to update; without it the files become a new one. */
const ofFiles = { files: z.array(id).min(1), into: id.optional(), answers: updateAnswersSchema.optional() };

/** `passphrase` is that of a backup whose key the library does not have. */
const restoring = { acceptsDamage: z.boolean().optional(), passphrase: z.string().max(1000).optional() };

/** Every call that the renderer can make, with the schema that its input must pass. It can name no path. */
export const CALL_INPUTS = {
  ...ACCOUNT_CALL_INPUTS,
  ...PAGE_CALL_INPUTS,
  ...MANDATE_CALL_INPUTS,
  ...ORDER_CALL_INPUTS,
  ...SHARING_CALL_INPUTS,
  ...MEETING_CALL_INPUTS,
  ...LOCK_CALL_INPUTS,
  'upload.begin': z.strictObject({ name: z.string().min(1).max(1000), size: z.int().min(0) }),
  'upload.append': z.strictObject({ id, base64: z.string().max(LARGEST_CHUNK_IN_BASE64) }),
  /** The same with raw bytes, which is several times quicker than base64. */
  'upload.appendBytes': z.strictObject({ id, bytes: z.instanceof(Uint8Array) }),
  'upload.discard': nothing,
  'import.match': z.strictObject({ files: ofFiles.files }),
  'import.preview': z.strictObject({
    ...ofFiles,
    choices: importChoicesSchema.optional(),
    charted: z.string().optional(),
  }),
  'import.shareMapping': z.strictObject({ mapping: mappingSchema }),
  'import.openMapping': z.strictObject({ name: z.string().max(1000), text: z.string().max(LONGEST_MAPPING) }),
  'import.commit': z.strictObject({
    ...ofFiles,
    choices: importChoicesSchema,
    name: nameSchema,
    /** Keep the other uploads, which are still to be stored. */
    keepsUploads: z.boolean().optional(),
  }),
  'books.find': z.strictObject({ files: ofFiles.files }),
  'books.preview': z.strictObject({ files: ofFiles.files, choices: booksChoicesSchema }),
  'books.commit': z.strictObject({
    files: ofFiles.files,
    choices: booksChoicesSchema,
    owners: ownersSchema,
    keepsUploads: z.boolean().optional(),
  }),
  'books.shareMapping': z.strictObject({ mapping: booksMappingSchema }),
  'books.openMapping': z.strictObject({ name: z.string().max(1000), text: z.string().max(LONGEST_MAPPING) }),
  'datasets.list': nothing,
  'datasets.detail': byId,
  'datasets.checks': byId,
  'datasets.edit': z.strictObject({
    id,
    name: nameSchema.optional(),
    description: z.string().max(2000).optional(),
    tags: z.array(nameSchema).optional(),
  }),
  'datasets.adjust': z.strictObject({ id, adjustments: adjustmentsSchema, summary: z.string().max(500) }),
  'datasets.repair': z.strictObject({ id, repairs: z.array(repairSchema).min(1) }),
  'datasets.describeSeries': z.strictObject({ id, series: z.string(), details: seriesDetailsSchema }),
  'datasets.revert': z.strictObject({ id, version: id }),
  'datasets.undo': z.strictObject({ id, undoVersion: id }),
  'datasets.export': z.strictObject({ id, part: z.enum(['table', 'monthly', 'attributes']) }),
  'datasets.delete': z.strictObject({ id, evenIfUsed: z.boolean() }),
  'datasets.restore': byId,
  'datasets.sampleUpdate': nothing,
  'instruments.describe': z.strictObject({ item: seriesItemSchema }),
  'instruments.sameIsins': byId,
  'instruments.join': z.strictObject({
    pairs: z.array(z.strictObject({ main: seriesItemSchema, other: seriesItemSchema })),
  }),
  'instruments.separate': z.strictObject({ items: z.array(seriesItemSchema) }),
  'studies.list': nothing,
  'studies.save': z.strictObject({ id: id.optional(), study: studySchema, editor: editorSchema.optional() }),
  'studies.delete': byId,
  'studies.restore': byId,
  'studies.share': z.strictObject({ study: studySchema, password }),
  /** With `replaces`, a model takes the place of the library's version of it. */
  'studies.open': z.strictObject({ file: id, password: typedPasswordSchema, replaces: z.boolean().optional() }),
  'studies.reproduce': z.strictObject({ paper: z.enum(PAPER_NAMES), files: z.array(id) }),
  'views.show': z.strictObject({ view: viewSchema }),
  'views.evidence': z.strictObject({ study: studySchema, strategy: nameSchema }),
  'views.export': z.strictObject({
    view: viewSchema,
    id: z.string(),
    format: z.enum(['csv', 'xlsx', 'svg']),
    rows: z.array(z.int().min(0)).optional(),
  }),
  'documents.list': z.strictObject({ kind }),
  'documents.save': z.strictObject({ kind, id: id.optional(), value: z.unknown(), editor: editorSchema.optional() }),
  'documents.delete': z.strictObject({ kind, id }),
  'documents.restore': z.strictObject({ kind, id }),
  'funds.find': z.strictObject({ universes: z.array(universeSchema), item: seriesItemSchema }),
  'funds.currency': z.strictObject({ universes: z.array(universeSchema) }),
  'funds.changes': nothing,
  'portfolios.read': z.union([z.strictObject({ text: z.string().max(1_000_000) }), z.strictObject({ file: id })]),
  'portfolios.prices': z.strictObject({
    lines: z.array(z.strictObject({ item: seriesItemSchema, date: z.union([z.iso.date(), monthSchema]).optional() })),
    currency: currencySchema.optional(),
    rates,
  }),
  'portfolios.convert': z.strictObject({ sums: z.array(moneySchema), currency: currencySchema, rates }),
  'portfolios.share': byId.extend({ password }),
  'templates.exhibits': ofReport.extend({ screen: z.string() }),
  'templates.share': z.strictObject({ template: documentTemplateSchema }),
  'templates.open': z.strictObject({ name: z.string().max(1000), text: z.string().max(LONGEST_TEMPLATE) }),
  'reports.outline': ofReport,
  'reports.preview': ofReport.extend({ password, format: z.enum(REPORT_FORMATS).optional() }),
  'reports.issue': ofReport,
  'reports.export': ofReport.extend({
    savedId: id.optional(),
    accepted,
    format: z.enum(REPORT_FORMATS).optional(),
    password,
  }),
  'reports.settle': z.strictObject({ ticket: id, isSaved: z.boolean() }),
  'reports.restated': z.strictObject({ ids: z.array(id) }),
  'reports.saveMany': z.strictObject({ reports: z.array(reportSchema) }),
  'monthEnd.month': nothing,
  'monthEnd.checklist': z.strictObject({ month: monthSchema }),
  'monthEnd.check': z.strictObject({ month: monthSchema, ids: z.array(id) }),
  'monthEnd.issue': z.strictObject({ month: monthSchema, reports: z.array(z.strictObject({ id, accepted })) }),
  'monthEnd.cancel': nothing,
  'live.start': z.strictObject({ studyId: id, strategy: nameSchema }),
  /** Starts a live record of the change that a decision paper on this view is about. */
  'live.adopt': z.strictObject({ view: viewSchema }),
  'live.store': z.strictObject({ month: monthSchema }),
  'live.end': byId,
  'library.outsideChanges': nothing,
  'reports.issueAll': nothing,
  'reports.list': inTheArchive.extend({ limit: z.int().min(1).optional() }),
  'reports.tally': inTheArchive,
  'reports.file': byId,
  'reports.remake': byId.extend({ password }),
  'jobs.cancel': nothing,
  'library.status': nothing,
  'library.backUp': nothing,
  'library.check': z.strictObject({ mends: z.boolean().optional() }),
  'library.restore': z.union([
    z.strictObject({ name: z.string(), ...restoring }),
    z.strictObject({ file: id, ...restoring }),
  ]),
  'library.startAfresh': nothing,
  'bin.list': nothing,
  'bin.users': z.strictObject({ thing: usedThingSchema }),
  'bin.put': itemKeySchema.extend({ kind: z.enum(BINNED_KINDS) }),
  'bin.restore': itemKeySchema,
  'bin.previewErasure': erasureOptionsSchema.extend({ item: itemKeySchema }),
  'bin.erase': erasureOptionsSchema.extend({ item: itemKeySchema }),
  'app.about': nothing,
  'app.log': z.strictObject({ text: z.string().max(LONGEST_LOG_ENTRY) }),
};

/** A file for the window to save. The window then reports the outcome with the ticket. */
export interface Outgoing {
  file: ProducedFile;
  ticket: number;
}

export interface CallOutputs
  extends
    AccountCallOutputs,
    LockCallOutputs,
    MandateCallOutputs,
    SharingCallOutputs,
    MeetingCallOutputs,
    OrderCallOutputs {
  'upload.begin': { id: number };
  'upload.append': null;
  'upload.appendBytes': null;
  'upload.discard': null;
  /** The datasets that the files continue. */
  'import.match': Continuation[];
  'import.preview': ImportPreview & { changes: UpdateChanges | null; suggestedName: string };
  'import.shareMapping': ProducedFile;
  'import.openMapping': Mapping;
  'import.commit': { id: number };
  /** Which of the files hold a custodian's transactions or positions. */
  'books.find': number[];
  'books.preview': BooksPreview;
  'books.commit': StoredBooks;
  'books.shareMapping': ProducedFile;
  'books.openMapping': BooksMapping;
  'datasets.list': DatasetEntry[];
  'datasets.detail': DatasetDetail;
  'datasets.checks': Finding[];
  'datasets.edit': null;
  'datasets.adjust': null;
  /** `done` has a sentence for each change. `datasets.undo` takes them all back. */
  'datasets.repair': { summary: string; done: string[]; undoVersion: number };
  /** The details replace those set before. All saved work follows a new name. */
  'datasets.describeSeries': { undoVersion: number };
  'datasets.revert': null;
  /** Takes back the one change of adjustments that followed `undoVersion`. Later changes and updates stay. */
  'datasets.undo': null;
  'datasets.export': ProducedFile;
  /** A dataset that a study uses is not deleted unless the call insists. `usedBy` names those studies. */
  'datasets.delete': { isDeleted: boolean; usedBy: string[] };
  'datasets.restore': null;
  /** The file of the month after the sample ends. */
  'datasets.sampleUpdate': ProducedFile;
  /** The instrument that a series is, or is a part of. */
  'instruments.describe': Instrument;
  /** The dataset's series that share an ISIN with a series of another dataset. */
  'instruments.sameIsins': SameIsin[];
  'instruments.join': null;
  'instruments.separate': null;
  'studies.list': StudyEntry[];
  'studies.save': Saved;
  'studies.delete': null;
  'studies.restore': null;
  'studies.share': ProducedFile;
  /** Where the file holds a portfolio, `id` is that portfolio's. */
  'studies.open': { id: number; isPortfolio?: true; receipt?: Receipt };
  /** Stores the paper's data and its study. */
  'studies.reproduce': { id: number };
  'accounts.page': PageFacts & { exhibits: Exhibit[]; problems: DocumentProblem[] };
  'accounts.breaks': Reconciliation;
  'accounts.working': ProducedFile;
  'accounts.list': ClientList;
  'accounts.lastReviews': LastReviews;
  'accounts.holders': FundHolders;
  'accounts.exportTransactions': ProducedFile;
  'views.show': Exhibit[];
  'views.evidence': EvidenceOverview;
  'views.export': ProducedFile;
  'documents.list': Stored<PlainKind>[];
  'documents.save': Saved;
  'documents.delete': null;
  'documents.restore': null;
  'funds.find': FoundFund | null;
  /** The currency that all their funds are in, or null. */
  'funds.currency': string | null;
  /**
   * Recent changes to the funds in the ticked universes, for the shortlist and for each screen. The shortlist's come
   * first.
   */
  'funds.changes': FundChange[];
  /** Holdings from text or a file, matched to the library. Nothing is stored. */
  'portfolios.read': PastedHoldings;
  /** The price of one unit, for each line. */
  'portfolios.prices': number[];
  /** The amount of each sum in the currency, at the rate of its date. */
  'portfolios.convert': number[];
  'portfolios.share': ProducedFile;
  'templates.exhibits': OfferedExhibit[];
  'templates.share': ProducedFile;
  'templates.open': DocumentTemplate;
  'reports.outline': { blocks: Block[]; omitted: string[] };
  'reports.preview': { file: ProducedFile; warnings: string[]; check: DocumentCheck; fields?: DocumentFields };
  /** No file is returned while a problem holds the document back. */
  'reports.export': { check: DocumentCheck; outgoing: Outgoing | null };
  /** Archives the exported document, if its file was saved. */
  'reports.settle': null;
  /** The archived reports whose figures would be different on today's data. */
  'reports.restated': Restatement[];
  'reports.saveMany': { ids: number[] };
  /** The month that a month end would now be for. */
  'monthEnd.month': string;
  /** It stores nothing. */
  'monthEnd.checklist': Checklist;
  'monthEnd.check': CheckedReport[];
  /** The file is a zip of the documents that were not held back. */
  'monthEnd.issue': { results: Issued[]; outgoing: Outgoing | null };
  'monthEnd.cancel': null;
  /** `warning` says that the data is too old for positions to be stored. */
  'live.start': { id: number; warning?: string };
  'live.adopt': { id: number; studyId: number; strategy: string; warning?: string };
  'live.store': null;
  'live.end': null;
  /** A number that changes when another program writes to the library. Null while it is closed. */
  'library.outsideChanges': number | null;
  /** Also archives it, whatever its problems. */
  'reports.issue': { file: ProducedFile; warnings: string[] };
  /** The file is an archive of those that could be made. */
  'reports.issueAll': { file: ProducedFile | null; results: Issued[] };
  'reports.list': ReportEntry[];
  'reports.tally': ArchiveTally;
  'reports.file': ProducedFile;
  'reports.remake': { file: ProducedFile; isIdentical: boolean };
  'jobs.cancel': null;
  'library.status': LibraryStatus;
  'library.backUp': { name: string };
  /** Restores a listed backup or an uploaded file. The library that it replaces is kept, as it is by the next call. */
  'library.restore': null;
  'library.startAfresh': null;
  /** Reads all that is stored. */
  'library.check': LibraryCheck;
  /** All that can be erased, in the bin or not. */
  'bin.list': ListedItem[];
  /** The work that would be affected if it were deleted or excluded. For an account, `why` says what it would lose. */
  'bin.users': (NamedItem & { why?: string })[];
  'bin.put': null;
  'bin.restore': null;
  'bin.previewErasure': Erasure;
  'bin.erase': Erasure;
  'app.about': { version: string; notices: string };
  'app.log': null;
}

export type CallName = keyof typeof CALL_INPUTS;
export type CallInput<Name extends CallName> = z.infer<(typeof CALL_INPUTS)[Name]>;
