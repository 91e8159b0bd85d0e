import { errorCode, messageOf } from '../../contract/basics/errors';

export const EXIT = { bug: 1, badInput: 2 };

/** Ends the process if the result cannot be written. */
export function watchStandardOutput(): void {
  process.stdout.on('error', (error) => {
    // A reader that stops early, such as `head`, is no fault.
    if (errorCode(error) === 'EPIPE') process.exit();
    console.error(
      `The result could not be written to standard output: ${messageOf(error)}.\nSend it to another place.`,
    );
    process.exit(EXIT.badInput);
  });
}
