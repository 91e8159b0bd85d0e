import { dateLabel } from '../../contract/basics/calendar';
import { quoted } from '../../contract/basics/wording';
import type { UpdateQuestion } from '../../contract/data/update';
import { changesHistory, type Doubt } from '../../core/data/update/doubts';
import type { OpenQuestion } from '../../core/data/update/effects';
import { factorLabel } from '../../display/adjustment-labels';
import { formatBrief, percent } from '../../display/format';

type Option = UpdateQuestion['options'][number];

function nameQuestion({ label, candidates }: Extract<OpenQuestion, { type: 'name' }>): UpdateQuestion {
  const which = candidates.length > 1 ? 'one of the series that it lacks' : `${quoted(candidates[0])}, which it lacks`;
  return {
    message: `The file has ${quoted(label)}, a name that is new to the dataset. Is it ${which}?`,
    options: [
      ...candidates.map((series) => ({
        label: `It continues ${quoted(series)}`,
        flag: `--rename ${JSON.stringify(`${series}=${label}`)}`,
        answers: { matches: [{ column: label, series }] },
      })),
      {
        label: 'It is a new series',
        flag: `--add ${JSON.stringify(label)}`,
        answers: { matches: [{ column: label, series: null }] },
      },
    ],
  };
}

function doubtText({ series, kind, doubt, dateAt }: Extract<OpenQuestion, { type: 'doubt' }>): string {
  const name = quoted(series);
  if (doubt.type === 'currency')
    return `${name} is in ${doubt.before}, but the file says ${doubt.after}. Nothing would be converted.`;
  if (doubt.type === 'income') return `${name} includes its income, but the file's column leaves it out.`;
  // As the file wrote them, so that they can be looked up there.
  const written = (value: number): string =>
    kind === 'returns' || kind === 'yield' ? formatBrief(value, 'percent') : String(Number(value.toPrecision(8)));
  const [before, after, date] = [written(doubt.before), written(doubt.after), dateLabel(dateAt(doubt.row))];
  if (doubt.type === 'flow')
    return `${name} has flows of ${before} at ${date} in the library, and of ${after} in the file. That changes its return.`;
  if ('move' in doubt && doubt.type !== 'move')
    return `${name} goes from ${before} to ${after} at ${date}. After its flows that is a return of ${percent(doubt.move)}, far beyond any that it has had. A deposit or a withdrawal may be missing${doubt.type === 'stranger' ? ', or the file may be of another account' : ''}.`;
  if (doubt.type !== 'move') {
    const values = `${before} at ${date} in the library, and ${after} in the file`;
    if (doubt.type === 'balance') return `${name} is ${values}. The file may be a correction, or of another account.`;
    return doubt.type === 'scale'
      ? `${name} is ${values}. The file may be in another unit, or of another fund or account.`
      : `Most of the history of ${name} differs from the file's: it is ${values}. The file may be of another fund or account.`;
  }
  const more = doubt.rows.length > 1 ? ` It is the first of ${doubt.rows.length} such moves.` : '';
  if (kind === 'returns')
    return `${name} has a return of ${after} at ${date}${doubt.earlierRow < 0 ? '' : `, after ${before}`}. The file may be in another unit.${more}`;
  const size = kind === 'yield' ? '' : `, a move of ${doubt.move > 0 ? '+' : ''}${percent(doubt.move)}`;
  return `${name} goes from ${before} at ${dateLabel(dateAt(doubt.earlierRow))} to ${after} at ${date}${size}. The file may be in another unit, or of another fund or account.${more}`;
}

const ACCEPT_LABELS: Record<Doubt['type'], string> = {
  move: 'The move is real',
  scale: 'It is the same series, on a new scale',
  history: "Take the file's history",
  balance: "It is the same account: take the file's values",
  flow: "Take the file's flows",
  stranger: 'It is the same account, and no flow is missing',
  unexplained: 'The return is real, and no flow is missing',
  currency: 'Take the values as they are',
  income: 'Take the values as they are',
};

export function questionOf(open: OpenQuestion): UpdateQuestion {
  if (open.type === 'name') return nameQuestion(open);
  const { series, doubt } = open;
  const option = (action: 'accept' | 'rescale' | 'skip', label: string, flag: string): Option => ({
    label,
    flag,
    answers: { held: [{ series, action }] },
  });
  const factor = doubt.type === 'move' ? doubt.factor : null;
  return {
    message: doubtText(open),
    options: [
      option('skip', 'Leave this series as it is', `--skip ${JSON.stringify(series)}`),
      ...(factor
        ? [
            option(
              'rescale',
              `The unit changed: earlier prices are ${factorLabel(factor)}`,
              `--rescale ${JSON.stringify(series)}`,
            ),
          ]
        : []),
      option('accept', ACCEPT_LABELS[doubt.type], changesHistory(doubt) ? '--change-history' : '--accept'),
    ],
  };
}
