import { COMMANDS, SCREEN_NAMES, STUDY_EXTENSION, type ActionName, type CommandName } from '$contract/calls/commands';
import type { HostRequest } from '$contract/calls/host';
import { pickFiles } from '../host/picked-files';
import { desktop } from '../host/service';
import { shutter } from '../host/shutter.svelte';
import { finishEdits } from './closing';
import { startImport, importUnasked } from './importing.svelte';
import { lock } from './lock.svelte';
import { goTo, navigation } from './navigation.svelte';
import { act, notices } from './notices.svelte';
import { studies } from './study.svelte';
import { trail } from './trail.svelte';
import { takeTyping } from './typing.svelte';
import { share } from './sharing.svelte';

type Action = () => unknown;

const ANYWHERE: Record<ActionName, Action> = {
  importFiles: () => startImport(pickFiles('files')),
  openStudy: () => startImport(pickFiles('one', `.${STUDY_EXTENSION}`)),
  newStudy() {
    studies.begin('New study');
    goTo('Strategies');
  },
  shareStudy: () => share(() => ({ study: studies.open.whole })),
  exportPdf: () => notices.tell({ text: 'There is nothing to export on this screen.' }),
  print: () => notices.tell({ text: 'There is no document to print on this screen.' }),
  undo: () => {},
  redo: () => {},
  search: () => (navigation.dialog = 'search'),
  back: () => trail.back(),
  forward: () => trail.forward(),
  folders: () => (navigation.dialog = 'folders'),
  backups: () => (navigation.dialog = 'backups'),
  privacy: () => (navigation.dialog = 'privacy'),
  lock: () => lock.shut(),
  manual: () => (navigation.dialog = 'manual'),
  reproducePaper: () => (navigation.dialog = 'paper'),
  about: () => (navigation.dialog = 'about'),
};
export const OFFERED_COMMANDS = (Object.keys(COMMANDS) as CommandName[]).filter(
  (name) => desktop || !COMMANDS[name].needsDesktop,
);
const onThisScreen: Partial<Record<ActionName, Action>> = {};

/** Gives a command its meaning for as long as the calling component is shown. */
export function offer(name: ActionName, action: Action): void {
  $effect(() => {
    onThisScreen[name] = action;
    return () => {
      if (onThisScreen[name] === action) delete onThisScreen[name];
    };
  });
}

function isTyping(): boolean {
  return document.activeElement?.matches('textarea, input:not([type=checkbox], [type=radio], [type=range])') ?? false;
}

function isUnderADialog(): boolean {
  return document.querySelector('dialog[open]') !== null;
}

export function run(name: CommandName): void {
  const screen = SCREEN_NAMES.find((each) => each === name);
  // The menu intercepts these keys, so this is the only way to reach the field's own undo.
  if ((name === 'undo' || name === 'redo') && isTyping()) return void document.execCommand(name);
  if (name === 'lock' && lock.status.isLocked) return void act(ANYWHERE.lock);
  if (isUnderADialog()) return;
  takeTyping();
  if (screen) navigation.screen = screen;
  else void act(onThisScreen[name as ActionName] ?? ANYWHERE[name as ActionName]);
}

export function answerHost(request: HostRequest): void {
  trail.noteAction();
  if ('studyId' in request) takeTyping();
  if ('command' in request) run(request.command);
  else if ('file' in request) importUnasked([request.file]);
  else if ('warning' in request) notices.tell({ text: request.warning, isProblem: true });
  else if ('isShut' in request) shutter.isShut = true;
  else if ('finishEdits' in request) void finishEdits();
  else if (!isUnderADialog()) void act(() => studies.show(request.studyId).then(() => run('Strategies')));
}

export function runShortcut(event: KeyboardEvent): void {
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
  const pressed = `${event.shiftKey ? 'Shift+' : ''}${event.key.toUpperCase()}`;
  const name = OFFERED_COMMANDS.find((each) => COMMANDS[each].keys === pressed);
  if (!name) return;
  event.preventDefault();
  run(name);
}
