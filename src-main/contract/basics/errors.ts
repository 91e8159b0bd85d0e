/** An import choice that the file leaves open. The app offers the options; the command line names the flag. */
export interface Question {
  /** The options for a `role` are written `column=role`, and those for a `type`, `label=type`. */
  choice:
    | 'dates'
    | 'decimal'
    | 'values'
    | 'duplicates'
    | 'unreadable'
    | 'years'
    | 'role'
    | 'layout'
    | 'kind'
    | 'type'
    | 'market';
  /** The series that the answer is for, where it is not the whole file. */
  series?: string;
  options: { value: string; label: string }[];
}

/** An error as plain data, so that it survives the trip between processes. */
export interface Problem {
  kind: 'input' | 'cancelled' | 'bug';
  message: string;
  remedy: string;
  question?: Question;
  /** Where a bug arose, for the log. */
  stack?: string;
}

export type Outcome<Value> = { ok: true; value: Value } | { ok: false; problem: Problem };

export class ProblemError extends Error {
  constructor(readonly problem: Problem) {
    super(problem.message);
  }
}

/** Something that the user can put right. The message gives the cause and the place. */
export class InputError extends ProblemError {
  constructor(message: string, remedy: string, question?: Question) {
    super({ kind: 'input', message, remedy, ...(question && { question }) });
  }
}

export const CANCELLED: Problem = { kind: 'cancelled', message: 'Cancelled.', remedy: 'Nothing was changed.' };

export const STOPPED: Problem = {
  kind: 'bug',
  message: 'The calculation stopped unexpectedly, perhaps for want of memory.',
  remedy: 'Nothing was changed. Try again, with less data if it happens again.',
};

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Such as ENOENT or SQLITE_FULL; empty if the error has none. */
export function errorCode(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}

export function problemOf(error: unknown): Problem {
  if (error instanceof ProblemError) return error.problem;
  if (error instanceof RangeError && /allocation failed/i.test(error.message)) return STOPPED;
  return {
    kind: 'bug',
    message: `Ballast met an unexpected error: ${messageOf(error)}`,
    remedy: 'Try again. If it happens again, please report it with the file or study that caused it.',
    stack: error instanceof Error ? error.stack : undefined,
  };
}

export async function attempt<Value>(work: () => Value | Promise<Value>): Promise<Outcome<Value>> {
  try {
    return { ok: true, value: await work() };
  } catch (error) {
    return { ok: false, problem: problemOf(error) };
  }
}

export function unwrap<Value>(outcome: Outcome<Value>): Value {
  if (outcome.ok) return outcome.value;
  throw new ProblemError(outcome.problem);
}

/** The result of `work`, or null if it refuses its input. A bug is still thrown. */
export function ifPossible<Value>(work: () => Value): Value | null {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

/** Runs `work`, and starts the message of any input error with the place where it arose. */
export function within<Value>(place: string, work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${place}: ${error.message}`, error.problem.remedy, error.problem.question);
  }
}
