import { InputError } from '$contract/basics/errors';
import { SAMPLE_TAG } from '$contract/library/sample';
import { portfolioSubject } from '$compose/portfolios/portfolio-subject';
import { fundFactsheet } from '$display/fund-factsheet';
import { portfolioDocument } from '$display/portfolio-report';
import { cashRateFor } from '../../state/cash-rates.svelte';
import { savedWork } from '../../state/saved-work.svelte';
import { libraryContents } from '../../state/library-contents.svelte';
import { library } from '../../state/library.svelte';
import { copyOf } from '../../state/study.svelte';

const FUND = 'L 2040';
const OBJECTIVE =
  'A mix of shares and bonds for savers who will need their money around 2040. It grows more cautious as that year nears.';

/** A factsheet and a review on which to try month end. They are made only when asked for, since they then take part in it. */
export async function addSampleDocuments(): Promise<void> {
  const dataset = library.datasets.find(
    ({ tags, outline }) => tags.includes(SAMPLE_TAG) && outline.series.some(({ name }) => name === FUND),
  );
  if (!dataset)
    throw new InputError(
      'This library does not have the sample’s funds.',
      'Make a document of your own, and it appears here.',
    );
  const factsheet = fundFactsheet(dataset, FUND, (study) => cashRateFor(study, 'USD'));
  await savedWork.reports.save({ ...factsheet, document: { template: 'factsheet', objective: OBJECTIVE } });
  const contents = libraryContents();
  const client = contents.clients.find(({ value }) => value.name === 'Sample client');
  const held = contents.portfolios.find(({ value }) => client && value.client === client.id && !value.proposalFor);
  if (held) await savedWork.reports.save(copyOf(portfolioDocument(portfolioSubject(contents, held.id), client?.value)));
}
