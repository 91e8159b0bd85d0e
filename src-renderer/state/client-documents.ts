import { InputError } from '$contract/basics/errors';
import { quoted } from '$contract/basics/wording';
import { otherClientsIn } from '$compose/documents/other-clients';
import { wouldReachAClient, type Report } from '$contract/documents/report';
import { isOfBooks, type View } from '$contract/exhibits/view';
import type { SeriesItem } from '$contract/strategies/library-item';
import { fundOf, identityOf } from '$display/document-copies';
import { fundFactsheet } from '$display/fund-factsheet';
import { withExhibit } from '$display/templates';
import { cashRateFor } from './cash-rates.svelte';
import { withUsualTemplate } from './document-templates';
import { savedWork } from './saved-work.svelte';
import { libraryContents } from './library-contents.svelte';
import { library } from './library.svelte';
import { addToReport, reportInHand, showReport } from './reporting.svelte';
import { copyOf } from './study.svelte';

/** Shows a client's document in the builder. One that was made before opens with its facts and commentary. */
export async function openDocument(report: Report): Promise<void> {
  const identity = identityOf(report);
  const known = savedWork.reports.items.findLast(({ value }) => identityOf(value) === identity);
  // A fund's benchmark and an account's period are kept in the document itself, so its saved subject is the one to keep.
  if (known && (fundOf(report) || isOfBooks(report.views[0]))) return showReport(known.id);
  const value = known
    ? { ...known.value, views: known.value.views.with(0, report.views[0]) }
    : withUsualTemplate(report);
  showReport(await savedWork.reports.save(copyOf(value), () => known?.id));
}

export async function openFactsheet({ dataset, series }: SeriesItem): Promise<void> {
  const entry = library.find(dataset);
  const currency = entry?.outline.series.find(({ name }) => name === series)?.currency;
  if (entry) await openDocument(fundFactsheet(entry, series, (study) => cashRateFor(study, currency)));
}

/** One client's money must never print in another's document. */
export async function addUnlessAnothers(view: View, exhibit: { id: string; title: string }): Promise<void> {
  const [report, contents] = [reportInHand()?.value, libraryContents()];
  if (report && wouldReachAClient(withExhibit(report, view, exhibit.id, exhibit.title)))
    throw new InputError(
      `${quoted(exhibit.title)} shows all the firm's clients, and the report ${quoted(report.title)} may go to a client.`,
      'Nothing was added. Open the firm overview first, or a research report that names no client.',
    );
  const known = report ? otherClientsIn(report, contents) : [];
  const after = report ? otherClientsIn(withExhibit(report, view, exhibit.id, exhibit.title), contents) : [];
  const other = after.find((name) => !known.includes(name));
  if (report && other !== undefined)
    throw new InputError(
      `${quoted(exhibit.title)} shows a portfolio or an account of ${quoted(other)}, and the report ${quoted(report.title)} is not for that client.`,
      `Nothing was added. Open a report for ${quoted(other)} first.`,
    );
  await addToReport(view, exhibit);
}
