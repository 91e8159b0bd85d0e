import { z } from '../basics/schema';

export const MEETING_CALL_INPUTS = {
  /** From now on, every call answers as if this client were the only one. Null ends the meeting. */
  'meeting.set': z.strictObject({ client: z.int().min(1).nullable() }),
  'meeting.status': z.strictObject({}),
};

export interface MeetingCallOutputs {
  'meeting.set': null;
  /** The client to whom the screen is being shown. */
  'meeting.status': number | null;
}

export const CLOSED_IN_A_MEETING = {
  message: 'This is closed while the screen is shown to one client.',
  remedy: 'Press "Show all clients" at the top to use it.',
};
