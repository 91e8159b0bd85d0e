import type { HandlersOf } from '../context';

export const meetingHandlers: HandlersOf<'meeting'> = {
  'meeting.set'({ client }, { meeting }) {
    meeting.set(client);
    return null;
  },

  'meeting.status': (_, { meeting }) => meeting.client,
};
