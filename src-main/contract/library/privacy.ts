import { z } from '../basics/schema';

export const privacySchema = z.strictObject({
  /** A locked library hides the screen after this many idle minutes. */
  idleMinutes: z.int().min(1).max(480),
  /** The user has been offered a passphrase, and has said no. */
  isDeclined: z.boolean().optional(),
});
export type Privacy = z.infer<typeof privacySchema>;

export const DEFAULT_PRIVACY: Privacy = { idleMinutes: 10 };

/** The remedy of every refusal that is due to the lock. The page recognises such a refusal by this text. */
export const ENTER_THE_PASSPHRASE =
  'Enter its passphrase or its recovery key. The command line asks for it, or takes it from BALLAST_PASSPHRASE.';
