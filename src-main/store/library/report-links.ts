// What a report shows and whom it is for, each as a text that can be looked up.
import { reportSchema, type Report } from '../../contract/documents/report';
import type { ItemKey } from '../../contract/library/items';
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

/** Where a report has no id to go by. Another client may have the name by now, so `knowsClient` leaves that out. */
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

export function linksOfIssued(report: Report, clientId: number | undefined, directory: Directory): string[] {
  const subject = report.views.at(0);
  const portfolio =
    subject && 'portfolioId' in subject ? directory.document('portfolio', subject.portfolioId) : undefined;
  const series: string[] = [];
  mapNames(reportSchema, report, directory, (target) => {
    if (target.kind === 'series') series.push(linksToSeries(target)[0]);
    return undefined;
  });
  return [
    // A template is not what a document shows, so erasing one takes nothing from the archive.
    ...idReferencesOf({ kind: 'report', value: report })
      .filter(({ kind }) => kind !== 'documentTemplate')
      .map(keyOf),
    ...(clientId ? [keyOf({ kind: 'client', id: clientId })] : []),
    ...linksByName(report, Boolean(clientId ?? portfolio?.client)),
    ...series,
    ...wholeDatasetsIn(reportSchema, report).map(linkToAllSeries),
  ];
}
