import { Menu, type MenuItemConstructorOptions as Item } from 'electron';
import { COMMANDS, SCREEN_NAMES, type CommandName } from '../../contract/calls/commands';
import type { HostRequest } from '../../contract/calls/host';
import type { StudyEntry } from '../../contract/library/entries';
import { titleOf } from '../../contract/strategies/study';
import type { Service } from '../../service/service';

const IS_MAC = process.platform === 'darwin';
const RECENT_STUDIES = 8;
const LINE: Item = { type: 'separator' };

type Ask = (request: HostRequest) => void;
type RecentStudies = { id: number; title: string }[];

function roles(...names: Item['role'][]): Item[] {
  return names.map((role) => ({ role }));
}

function template(recent: RecentStudies, ask: Ask): Item[] {
  const items = (...commands: CommandName[]): Item[] =>
    commands.map((command) => {
      const { label, keys } = COMMANDS[command];
      return { label, accelerator: keys && `CommandOrControl+${keys}`, click: () => ask({ command }) };
    });
  // A single ampersand would mark the next letter as a shortcut.
  const studies = recent.map(({ id, title }) => ({
    label: title.replaceAll('&', '&&'),
    click: () => ask({ studyId: id }),
  }));
  const appMenu: Item = {
    label: 'Ballast',
    submenu: [...items('about'), LINE, ...roles('services', 'hide', 'hideOthers', 'unhide'), LINE, ...roles('quit')],
  };
  return [
    ...(IS_MAC ? [appMenu] : []),
    {
      label: '&File',
      submenu: [
        ...items('importFiles', 'newStudy', 'openStudy', 'reproducePaper'),
        { label: 'Recent studies', enabled: studies.length > 0, submenu: studies },
        LINE,
        ...items('exportPdf', 'print', 'shareStudy'),
        LINE,
        ...items('folders', 'backups', 'privacy', 'lock'),
        LINE,
        ...roles(IS_MAC ? 'close' : 'quit'),
      ],
    },
    // Without these roles, copy and paste do not work on macOS.
    { label: '&Edit', submenu: [...items('undo', 'redo'), LINE, ...roles('cut', 'copy', 'paste', 'selectAll')] },
    {
      label: '&View',
      submenu: [
        ...items('search', 'back', 'forward'),
        LINE,
        ...items(...SCREEN_NAMES),
        LINE,
        ...roles('resetZoom', 'zoomIn', 'zoomOut', 'togglefullscreen'),
      ],
    },
    ...(IS_MAC ? roles('windowMenu') : []),
    { role: 'help', submenu: IS_MAC ? items('manual') : items('manual', 'about') },
  ];
}

/** Gives a function that sets the menus, and sets them again whenever the recent studies have changed. */
export function menuKeeper(service: Service, ask: Ask): () => Promise<void> {
  let shown = '';
  return async () => {
    const outcome = await service.call('studies.list', {});
    const entries = outcome.ok ? (outcome.value as StudyEntry[]) : [];
    const recent = entries.slice(0, RECENT_STUDIES).map(({ id, study }) => ({ id, title: titleOf(study) }));
    if (JSON.stringify(recent) === shown) return;
    shown = JSON.stringify(recent);
    Menu.setApplicationMenu(Menu.buildFromTemplate(template(recent, ask)));
  };
}
