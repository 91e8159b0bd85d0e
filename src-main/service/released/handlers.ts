// Calls that the app no longer makes. Programs that were written for a release still do, so each is an adapter over
// today's calls.
import { isoDay } from '../../contract/basics/calendar';
import type { Handlers, ReleasedCall } from '../context';
import { importHandlers } from '../data/import-handlers';
import { archive } from '../issuing/issuing';
import { issueAll } from '../documents/month-end';
import { zipOf } from '../files/produced-file';
import { today } from '../stored-work/recipe';
import { draftOf, reportFile } from '../documents/report-handlers';

export const releasedHandlers: Handlers<ReleasedCall> = {
  'upload.append': ({ id, base64 }, context) =>
    importHandlers['upload.appendBytes']({ id, bytes: Buffer.from(base64, 'base64') }, context),

  async 'reports.issue'({ report }, context, progress) {
    const draft = await draftOf(report, context, { progress });
    await context.outbox.settle(context.outbox.add([[draft, { accepted: [] }]]), true, context.library);
    return { file: reportFile(report, draft.month, draft.file), warnings: draft.warnings };
  },

  async 'reports.issueAll'(_, { library, slow }, progress) {
    const files: [string, Uint8Array][] = [];
    const results = await issueAll(library, {
      runners: [slow],
      progress,
      deliver(file, draft, approval) {
        archive(library, draft, approval);
        files.push([file, draft.file]);
      },
    });
    return { results, file: files.length > 0 ? await zipOf(`Reports ${isoDay(today())}`, files) : null };
  },
};
