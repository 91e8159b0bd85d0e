import { counted, listed, quoted } from '../../contract/basics/wording';
import type { UpdateChanges } from '../../contract/data/update';
import type { UpdateEffects, UpdateEvent } from '../../core/update/update-dataset';
import { pairingNotes } from './pairing-notes';

function deedOf(event: UpdateEvent): string[] {
  if (event.type === 'first-series') return [`Adds ${counted(event.count, 'series', 'series')}.`];
  if (event.type === 'new-series')
    return [`Adds ${counted(event.names.length, 'series', 'series')}: ${listed(event.names.map(quoted), 4)}.`];
  if (event.type === 'paired') return ['Pairs the daily data with its monthly file.'];
  return event.type === 'facts' ? ['Updates the attributes.'] : [];
}

function notesOf(event: UpdateEvent): string[] {
  if (event.type === 'unchecked-join')
    return [
      `The file shares no date with ${quoted(event.series)}, so it cannot be checked that its adjusted prices join up.`,
    ];
  if (event.type === 'taken-as')
    return [`${quoted(event.heading)} in the file is taken to be ${quoted(event.series)}.`];
  if (event.type === 'absent') return [`Not in the file, and kept as they are: ${listed(event.names.map(quoted))}.`];
  return event.type === 'paired' ? pairingNotes(event.pairing) : [];
}

/** What an update does, in words. */
export function updateChanges({ addedCount, lastAdded, changedCount, changed, events }: UpdateEffects): UpdateChanges {
  const deeds = [
    ...(addedCount > 0 ? [`Adds ${counted(addedCount, 'value')}, to ${lastAdded}.`] : []),
    ...events.flatMap(deedOf),
    ...(changedCount > 0 ? [`Changes ${counted(changedCount, 'value')} of history.`] : []),
  ];
  const summary = deeds.join(' ') || 'The file holds nothing new.';
  return { summary, addedCount, changedCount, changed, notes: events.flatMap(notesOf), isEmpty: deeds.length === 0 };
}
