import { holding, type DocumentProblem, type ProblemKind } from '$contract/documents/document-check';
import type { Report } from '$contract/documents/report';
import type { Stored } from '$contract/library/plain-items';
import type { ReportEntry } from '$contract/library/entries';
import type { CheckedReport } from '$contract/documents/month-end';
import { confirmed } from '$compose/documents/commentary-state';
import { call } from '../../host/service';
import { savedWork } from '../../state/saved-work.svelte';
import { library } from '../../state/library.svelte';
import { Live } from '../../state/live.svelte';
import { copyOf } from '../../state/study.svelte';
import { issueMonth } from './issue-month';

export type DocumentStatus = 'Checking' | 'Ready' | 'Held' | 'Failed' | 'Issued';

export interface MonthDocument {
  id: number;
  report: Report;
  status: DocumentStatus;
  problems: DocumentProblem[];
  failure: CheckedReport['failure'];
}

// This many are checked in one call, and the list fills in as it goes.
const CHECKED_AT_ONCE = 8;

export function monthEndReports(): Stored<'report'>[] {
  return savedWork.reports.items.filter(({ value }) => !value.skipsMonthEnd);
}

/** The saved reports that take part in month end, each checked for one month. */
export class MonthDocuments {
  readonly checking = new Live<null>();
  progress = $state<number | null>(null);
  private checks = $state.raw<CheckedReport[]>([]);
  private archived = $state.raw<ReportEntry[]>([]);
  /** The reports that are in the archive for this month, and are to go out again. */
  private reopened = $state.raw<number[]>([]);
  /** Those that have just gone out. One with late figures is filed under their month, and is not in `archived`. */
  private sent = $state.raw<number[]>([]);
  private readonly issuedIds = $derived(
    [...this.archived.flatMap(({ savedId }) => savedId ?? []), ...this.sent].filter(
      (id) => !this.reopened.includes(id),
    ),
  );
  /** By report: the messages of the problems that the user will go ahead with. */
  private accepted = $state<Partial<Record<number, string[]>>>({});
  private round = 0;

  readonly all: MonthDocument[] = $derived(
    monthEndReports().map(({ id, value }) => {
      const check = this.checks.find((each) => each.id === id);
      return {
        id,
        report: value,
        status: this.statusOf(id, check),
        problems: check?.problems ?? [],
        failure: check?.failure ?? null,
      };
    }),
  );

  constructor(private readonly month: string) {
    $effect(() => {
      const ids = monthEndReports().map(({ id }) => id);
      void library.datasets;
      // Newer data may now cover the month of a document that was issued without it.
      this.sent = [];
      this.checking.request(() => this.check(ids, this.round));
      return () => void this.round++;
    });
  }

  isAccepted(id: number): boolean {
    return this.accepted[id] !== undefined;
  }

  accept({ id, problems }: MonthDocument, isAccepted: boolean): void {
    this.accepted[id] = isAccepted ? holding(problems).map(({ message }) => message) : undefined;
  }

  /** For a document that has been issued already, and is to go out again. */
  reopen(id: number): void {
    this.reopened = [...this.reopened, id];
  }

  async confirmCommentary({ id, report }: MonthDocument, place: number, kind: ProblemKind): Promise<void> {
    const blocks = report.blocks.map((block, index) =>
      index === place ? confirmed(block, kind, { month: this.month, language: report.language }) : block,
    );
    await savedWork.reports.save(copyOf({ ...report, blocks }), () => id);
  }

  /** For documents that could not be made or written: one, or else all of them. */
  async retry(id?: number): Promise<void> {
    const ids = id === undefined ? this.all.flatMap((each) => (each.status === 'Failed' ? each.id : [])) : [id];
    await this.check(ids, this.round);
  }

  /** Each is checked again as it is made, so one that has gained a problem since is held back. */
  async issueReady(): Promise<void> {
    const ready = this.all.filter(({ status }) => status === 'Ready');
    const input = { month: this.month, reports: ready.map(({ id }) => ({ id, accepted: this.accepted[id] })) };
    try {
      const results = await issueMonth(input, (share) => (this.progress = share));
      const issued = results.flatMap(({ id, status }) => (status === 'issued' ? id : []));
      this.sent = [...this.sent, ...issued];
      this.reopened = this.reopened.filter((id) => !issued.includes(id));
      this.keep(
        results.map(({ id, problems, status, problem }) => ({
          id,
          problems,
          failure: status === 'failed' ? problem : null,
        })),
      );
    } finally {
      this.progress = null;
      // Some may have gone out before it was stopped.
      await this.readArchive();
      // Issuing stores the live positions, and Home's news follows this list.
      await savedWork.liveRecords.refresh();
    }
  }

  private async readArchive(): Promise<void> {
    this.archived = await call('reports.list', { month: this.month });
  }

  private statusOf(id: number, check: CheckedReport | undefined): DocumentStatus {
    if (this.issuedIds.includes(id)) return 'Issued';
    if (!check) return 'Checking';
    return check.failure ? 'Failed' : holding(check.problems, this.accepted[id]).length > 0 ? 'Held' : 'Ready';
  }

  private keep(checks: CheckedReport[]): void {
    this.checks = [...this.checks.filter(({ id }) => !checks.some((each) => each.id === id)), ...checks];
  }

  private async check(ids: number[], round: number): Promise<null> {
    await this.readArchive();
    for (let first = 0; first < ids.length && round === this.round; first += CHECKED_AT_ONCE)
      this.keep(await call('monthEnd.check', { month: this.month, ids: ids.slice(first, first + CHECKED_AT_ONCE) }));
    return null;
  }
}
