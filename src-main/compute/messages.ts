import type { Outcome, Problem } from '../contract/basics/errors';
import type { Key } from '../store/database/keys';
import type { JobInput, JobName } from './jobs';
import type { Environment } from './workspace/workspace';

export interface JobRequest {
  id: number;
  environment: Environment;
  /** Secrets are sent by message, since other programs can read a process's arguments and environment. */
  secrets: { keys: readonly Key[]; sealing: string };
  name: JobName;
  input: JobInput<JobName>;
}

/** `bytes` is the memory that the process holds once the job is done. */
export type JobReply = { id: number; progress: number } | { id: number; outcome: Outcome<unknown>; bytes: number };

/** A started compute process, however the host forks one. */
export interface ComputeProcess {
  send: (request: JobRequest) => void;
  kill: () => void;
}

/** `onExit` may be given a problem where the host knows more than that the process stopped. */
export type Fork = (events: {
  onReply: (reply: JobReply) => void;
  onExit: (problem?: Problem) => void;
}) => ComputeProcess;
