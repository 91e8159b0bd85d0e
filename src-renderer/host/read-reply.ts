import { nextTask } from './next-task';

const LONG_REPLY = 500_000;

/** What is done with a long reply is a task of its own, so that the window can take input between the two. */
export async function readReply<Reply>(json: string): Promise<Reply> {
  const reply = JSON.parse(json) as Reply;
  if (json.length > LONG_REPLY) await nextTask();
  return reply;
}
