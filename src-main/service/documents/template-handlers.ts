import { screensOf } from '../../compose/documents/subject-screens';
import { InputError } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';
import type { Report } from '../../contract/documents/report';
import type { HandlersOf } from '../context';
import { producedFile } from '../files/produced-file';
import { parseTemplate, templateText } from '../files/template-file';
import { withLatest } from '../stored-work/recipe';
import { snapshotOf } from '../stored-work/snapshot';
import { reportHandlers } from './report-handlers';

export const templateHandlers: HandlersOf<'templates'> = {
  async 'templates.exhibits'({ report, screen }, context, progress) {
    const subject = withLatest(report, snapshotOf(context.library)).views.at(0);
    const found = subject && screensOf(subject).find(({ key }) => key === screen);
    if (!found) throw new InputError(`This document’s subject has no screen ${quoted(screen)}.`, 'Choose another.');
    const alone: Report = {
      ...report,
      views: [found.view],
      blocks: [{ type: 'exhibit', view: 0, title: found.label }],
    };
    const { blocks, omitted } = await reportHandlers['reports.outline']({ report: alone }, context, progress);
    if (omitted.length > 0) throw new InputError(omitted[0], 'Choose another.');
    return blocks.flatMap((block) =>
      block.type === 'exhibit' && block.id ? { screen, exhibit: block.id, title: block.title } : [],
    );
  },

  'templates.share': ({ template }) =>
    producedFile(`${template.name} template`, 'json', Buffer.from(templateText(template))),

  'templates.open': ({ name, text }) => parseTemplate(name, text),
};
