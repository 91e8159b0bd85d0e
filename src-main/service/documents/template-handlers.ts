import { screensOf } from '../../compose/documents/subject-screens';
import { InputError } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';
import { sourcesOf } from '../../contract/exhibits/view';
import { folderFor, type HandlersOf } from '../context';
import { producedFile } from '../files/produced-file';
import { parseTemplate, templateText } from '../files/template-file';
import { today, withLatest } from '../stored-work/recipe';
import { snapshotOf } from '../stored-work/snapshot';

export const templateHandlers: HandlersOf<'templates'> = {
  async 'templates.exhibits'({ report, screen }, context, progress) {
    const subject = withLatest(report, snapshotOf(context.library)).views.at(0);
    const found = subject && screensOf(subject).find(({ key }) => key === screen);
    if (!found) throw new InputError(`This document’s subject has no screen ${quoted(screen)}.`, 'Choose another.');
    const input = {
      report: { ...report, views: [found.view] },
      folder: folderFor(sourcesOf(found.view), context),
      today: today(),
    };
    return (await context.slow.run('offeredExhibits', input, progress)).map((each) => ({ ...each, screen }));
  },

  'templates.share': ({ template }) =>
    producedFile(`${template.name} template`, 'json', Buffer.from(templateText(template))),

  'templates.open': ({ name, text }) => parseTemplate(name, text),
};
