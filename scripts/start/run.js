import { spawn } from 'node:child_process';

const LONGEST_KEPT_TEXT = 20_000;
// A program's own children can hold its pipes open after it has ended.
const LONGEST_WAIT_FOR_LAST_WORDS_MS = 500;

/**
 * Runs a program to its end. If this process is told to stop, it stops the program and ends with it.
 * @param {string} command
 * @param {string[]} args
 * @param {{ env?: NodeJS.ProcessEnv, errors?: 'shown' | 'kept' | 'both' }} [options] What becomes of standard error.
 * @returns {Promise<{ code: number, errors: string }>}
 */
export function run(command, args, { env, errors: handling = 'shown' } = {}) {
  // Before the start, so that no signal can leave the program behind.
  const stop = () => void child.once('exit', (code) => process.exit(code ?? 1)).kill();
  process.on('SIGTERM', stop);
  const child = spawn(command, args, { env, stdio: ['inherit', 'inherit', handling === 'shown' ? 'inherit' : 'pipe'] });
  let errors = '';
  child.stderr?.setEncoding('utf8').on('data', (text) => {
    errors = (errors + text).slice(-LONGEST_KEPT_TEXT);
    if (handling === 'both') process.stderr.write(text);
  });
  return new Promise((resolve) => {
    /** @param {number | null} code */
    const end = (code) => {
      process.off('SIGTERM', stop);
      resolve({ code: code ?? 1, errors });
    };
    child.on('exit', (code) => setTimeout(end, LONGEST_WAIT_FOR_LAST_WORDS_MS, code)).on('close', end);
    child.on('error', ({ message }) => {
      errors += message;
      end(1);
    });
  });
}
