// What a report shows and whom it is for, each as a text that can be looked up.
import { pricingSchema } from '../../contract/accounts/account';
import { accountIdsIn, pinnedStudies } from '../../contract/accounts/pinned-books';
import type { z } from '../../contract/basics/schema';
import { reportSchema, type Report } from '../../contract/documents/report';
import type { ReportRecipe } from '../../contract/library/entries';
import type { ItemKey } from '../../contract/library/items';
import { studySchema } from '../../contract/strategies/study';
import { keyOf } from './items';
import type { Directory } from '../references/directory';
import type { ImportedColumn } from '../references/series-ids';
import { mapNames, wholeDatasetsIn } from '../references/targets';
import { idReferencesOf } from '../references/uses';

export function linkByName(kind: ItemKey['kind'], name: string): string {
  return `${kind} named ${name}`;
}

/** The series itself, and its dataset taken whole. */
export function linksToSeries({ dataset, column }: ImportedColumn): [own: string, whole: string] {
  return [`series ${dataset} ${column}`, linkToAllSeries(dataset)];
}

function linkToAllSeries(dataset: number): string {
  return `all series ${dataset}`;
}

/**
 * Links for a report that has no id to go by. With `knowsClient` the client's name is left out, since another client
 * may have it by now.
 */
export function linksByName({ client, views }: Report, knowsClient: boolean): string[] {
  const titles = views.flatMap((view) => {
    const hasId = 'studyId' in view || 'portfolioId' in view || 'recordId' in view;
    return (!hasId && 'study' in view && view.study.title) || [];
  });
  return [
    ...(client && !knowsClient ? [linkByName('client', client)] : []),
    ...titles.map((title) => linkByName('study', title)),
  ];
}

function seriesIn(schema: z.ZodType, value: object, directory: Directory): string[] {
  const series: string[] = [];
  mapNames(schema, value, directory, (target) => {
    if (target.kind === 'series') series.push(linksToSeries(target)[0]);
    return undefined;
  });
  return series;
}

/** A household's accounts, and the data that they are valued at, are named by the recipe alone. */
export function linksOfBooks({ books, pins }: ReportRecipe, directory: Directory): string[] {
  if (!books) return [];
  return [
    ...accountIdsIn(books).map((id) => keyOf({ kind: 'clientAccount', id })),
    ...pins.map(({ id }) => keyOf({ kind: 'dataset', id })),
    ...seriesIn(pricingSchema, books.pricing, directory),
    ...pinnedStudies(books).flatMap((study) => seriesIn(studySchema, study, directory)),
  ];
}

export function linksOfIssued(report: Report, clientId: number | undefined, directory: Directory): string[] {
  return [
    // A template is not what a document shows, so erasing one takes nothing from the archive.
    ...idReferencesOf({ kind: 'report', value: report })
      .filter(({ kind }) => kind !== 'documentTemplate')
      .map(keyOf),
    ...(clientId ? [keyOf({ kind: 'client', id: clientId })] : []),
    ...linksByName(report, Boolean(clientId ?? directory.holderOf(report.views.at(0)))),
    ...seriesIn(reportSchema, report, directory),
    ...wholeDatasetsIn(reportSchema, report).map(linkToAllSeries),
  ];
}
