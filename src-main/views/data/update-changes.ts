import { dateLabel, dayLabel } from '../../contract/basics/calendar';
import { counted, listed, quoted } from '../../contract/basics/wording';
import { UPDATE_STATUSES, type SeriesUpdate, type UpdateChanges } from '../../contract/data/update';
import type { UpdateEffects, UpdateEvent } from '../../core/data/update/effects';
import { rescaleLabel } from '../../display/adjustment-labels';
import { pairingNotes } from './pairing-notes';
import { questionOf } from './update-questions';

function namesIn(events: readonly UpdateEvent[], type: UpdateEvent['type']): string[] {
  return [
    ...new Set(events.flatMap((event) => (event.type === type && 'series' in event ? quoted(event.series) : []))),
  ];
}

function deedsOf({ addedCount, lastAdded, changedCount, quoteCount, events }: UpdateEffects): string[] {
  const added = namesIn(events, 'new-series');
  const has = (type: UpdateEvent['type']): boolean => events.some((event) => event.type === type);
  const renames = events.filter((event) => event.type === 'taken-as' && event.isAnswer).length;
  return [
    addedCount > 0 && `Adds ${counted(addedCount, 'value')}, to ${lastAdded}.`,
    added.length > 0 && `Adds ${counted(added.length, 'series', 'series')}: ${listed(added, 4)}.`,
    renames > 0 && `Remembers ${counted(renames, 'new name')}.`,
    quoteCount > 0 && `Stores ${counted(quoteCount, 'earlier close')} as quoted.`,
    has('paired') && 'Pairs the daily data with its monthly file.',
    has('facts') && 'Updates the facts.',
    changedCount > 0 && `Changes ${counted(changedCount, 'value')} of history.`,
  ].filter((deed) => deed !== false);
}

const NOTES_ON_SERIES: [UpdateEvent['type'], (names: string) => string][] = [
  ['absent', (names) => `Not in the file, and kept as they are: ${names}.`],
  ['skipped', (names) => `Left out of this update, as you chose: ${names}.`],
  [
    'unchecked-join',
    (names) =>
      `The file shares no date with ${names}, so it cannot be checked that the old and new values are on one scale.`,
  ],
  ['lost-partial', (names) => `A value from part of a month is left out, since other data goes beyond it: ${names}.`],
  ['not-in-daily', (names) => `Not in the daily data, and so left out: ${names}.`],
];

function noteOf(event: UpdateEvent): string[] {
  if (event.type === 'partial')
    return [
      `The last month is partial: it runs to ${dayLabel(event.day)}, and is left out of statistics until a later file completes it.`,
    ];
  if (event.type === 'rescaled') return [`Rescales ${rescaleLabel(event.rescale)}.`];
  if (event.type === 'rescale-dropped')
    return [
      `The file has itself mended ${quoted(event.rescale.series)} at ${dateLabel(event.rescale.date)}, so your rescale is dropped.`,
    ];
  if (event.type === 'facts' && event.unmatchedRows.length > 0)
    return [`Facts that fit no series: ${listed(event.unmatchedRows.map(quoted), 4)}.`];
  return event.type === 'paired' ? pairingNotes(event.pairing) : [];
}

function notesOf({ events, series }: UpdateEffects): string[] {
  const taken = events.flatMap((event) =>
    event.type === 'taken-as' ? `${quoted(event.label)} is ${quoted(event.series)}` : [],
  );
  const gapped = series.flatMap(({ name, status }) => (status === 'gap' ? quoted(name) : []));
  return [
    ...(taken.length > 0 ? [`It is taken that ${listed(taken, 4)}.`] : []),
    ...NOTES_ON_SERIES.flatMap(([type, sentence]) =>
      namesIn(events, type).length > 0 ? sentence(listed(namesIn(events, type))) : [],
    ),
    ...(gapped.length > 0
      ? [`The file leaves a gap in the dates of ${listed(gapped)}. Check that none is missing or mistyped.`]
      : []),
    ...events.flatMap(noteOf),
  ];
}

/** What an update does, in words, with what is odd first. */
export function updateChanges(effects: UpdateEffects): UpdateChanges {
  const { addedCount, changedCount, questions } = effects;
  const deeds = deedsOf(effects);
  const placeOf = ({ status }: SeriesUpdate): number => UPDATE_STATUSES.indexOf(status);
  return {
    summary:
      deeds.join(' ') ||
      (questions.length > 0 ? 'Nothing can be added until the questions are answered.' : 'The file holds nothing new.'),
    addedCount,
    changedCount,
    changed: effects.largestChanges(),
    notes: notesOf(effects),
    isEmpty: deeds.length === 0,
    series: effects.series.toSorted((a, b) => placeOf(a) - placeOf(b)),
    questions: questions.map(questionOf),
  };
}
