import { ipcMain, type WebContents } from 'electron';
import { InputError, attempt, type Outcome } from '../../contract/basics/errors';
import type { Progress } from '../../contract/basics/progress';
import { parseWith, z } from '../../contract/basics/schema';
import { DESKTOP_INPUTS, type DesktopCallName, type DesktopInput } from '../../contract/calls/desktop';
import { CHANNELS } from './channels';
import type { DesktopContext, DesktopHandlers } from './desktop-context';
import { exportHandlers } from './export-handlers';
import { folderHandlers } from './folder-handlers';
import { isOwnFrame } from './hardening';
import type { Launch } from './launch';
import { windowHandlers } from './window-handlers';

const FOREIGN_SENDER = {
  ok: false,
  problem: new InputError('The request did not come from Ballast.', 'Restart Ballast.').problem,
};
const HANDLERS: DesktopHandlers = { ...exportHandlers, ...folderHandlers, ...windowHandlers };
const chosenFilesSchema = z.array(z.object({ name: z.string(), path: z.string() }));

function isDesktopCall(name: string): name is DesktopCallName {
  return Object.hasOwn(DESKTOP_INPUTS, name);
}

async function answerDesktopCall<Name extends DesktopCallName>(
  name: Name,
  input: unknown,
  context: DesktopContext,
  progress: Progress,
): Promise<Outcome<unknown>> {
  const outcome = await attempt<unknown>(() => {
    const checked = parseWith(DESKTOP_INPUTS[name], input, 'Try again.') as DesktopInput<Name>;
    const handle = (): unknown => HANDLERS[name](checked, context, progress);
    return name.startsWith('window.') ? handle() : context.service.lock.admit(name, handle);
  });
  if (!outcome.ok && outcome.problem.kind === 'bug') context.service.log.problem(name, outcome.problem);
  return outcome;
}

/** A handler must return an outcome, because a throw would reach the renderer as a bare string. It is sent as JSON. */
function answer(channel: string, handler: (sender: WebContents, ...values: unknown[]) => unknown): void {
  ipcMain.handle(channel, async ({ sender, senderFrame }, ...values: unknown[]) =>
    JSON.stringify(isOwnFrame(senderFrame) ? await handler(sender, ...values) : FOREIGN_SENDER),
  );
}

export function connectRenderer(context: DesktopContext, launch: Launch, onCalled: (name: string) => void): void {
  const { service, work, chosen } = context;
  answer(CHANNELS.call, (sender, ticket, called, input) => {
    const name = String(called);
    launch.noteCall();
    return work
      .follow(name, (onTaskBar) => {
        const progress: Progress = (share) => {
          onTaskBar(share);
          if (!sender.isDestroyed()) sender.send(CHANNELS.progress, ticket, share);
        };
        return isDesktopCall(name)
          ? answerDesktopCall(name, input, context, progress)
          : service.call(name, input, progress);
      })
      .finally(() => {
        launch.noteAnswer();
        onCalled(name);
      });
  });
  answer(CHANNELS.chosenFiles, (_, files) =>
    attempt(() =>
      parseWith(chosenFilesSchema, files, 'Choose them again.').map((file) => (file.path ? chosen.add(file) : null)),
    ),
  );
}
