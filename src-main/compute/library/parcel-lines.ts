// What a shared file holds, in words.
import { counted, listed } from '../../contract/basics/wording';
import type { SharedLine } from '../../contract/calls/sharing';
import { shownName } from '../../contract/data/adjustments';
import type { Portfolio } from '../../contract/portfolios/saved-portfolios';
import { titleOf, type Study } from '../../contract/strategies/study';
import type { Parcel } from './parcel';
import type { SharedDataset } from './shared-data';

const MOST_NAMED = 12;

function portfolioLine({ name, client, proposalFor, allocations, measurement, feeBps }: Portfolio): SharedLine {
  const { value, outlook } = measurement;
  const parts = [
    allocations.length > 1 ? `Its weights at ${allocations.length} dates` : 'Its weights',
    value !== undefined && 'what it is worth',
    feeBps !== undefined && 'its fee',
    (outlook?.goal ?? outlook?.monthlyFlow) !== undefined && 'the sums in its range of outcomes',
  ].filter((each) => each !== false);
  return { kind: proposalFor ? 'Proposal' : client ? 'Portfolio' : 'Model portfolio', name, details: [listed(parts)] };
}

function studyLine(study: Study): SharedLine {
  const names = study.strategies.map(({ name }) => name);
  return { kind: 'Study', name: titleOf(study), details: names.length > 0 ? [listed(names, MOST_NAMED)] : [] };
}

function datasetLines({ label, dataset, adjustments, statements, left }: SharedDataset): SharedLine[] {
  const series = dataset.table.columns
    .filter(({ name }) => !statements.some(({ column }) => column === name))
    .map(({ name }) => shownName(adjustments, name));
  const held =
    series.length > 0
      ? listed(series, MOST_NAMED)
      : `Facts on ${counted(dataset.attributes?.rows.length ?? 0, 'fund')}`;
  const rest = left > 0 ? `. Its other ${left === 1 ? 'series stays' : `${left} series stay`} here` : '';
  return [
    ...statements.map(({ name }) => ({ kind: 'Statement', name, details: ['Its values and payments, in money'] })),
    ...(series.length > 0 || statements.length === 0
      ? [{ kind: 'Dataset', name: label.name, details: [held + rest] }]
      : []),
  ];
}

export function linesOf({ study, documents, datasets }: Parcel, clientName: string | undefined): SharedLine[] {
  const ofClient = documents ? 'Name, currency, language and fee' : 'This study uses their portfolio or statement';
  return [
    ...(clientName === undefined ? [] : [{ kind: 'Client', name: clientName, details: [ofClient] }]),
    ...(documents
      ? [
          ...documents.portfolio.map(({ value }) => portfolioLine(value)),
          ...documents.benchmark.map(({ value }) => ({ kind: 'Benchmark', name: value.name, details: [] })),
          ...documents.study.map(({ value }) => studyLine(value)),
        ]
      : [studyLine(study)]),
    ...datasets.flatMap(datasetLines),
  ];
}
