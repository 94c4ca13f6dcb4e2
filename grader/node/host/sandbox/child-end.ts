import type { ChildProcess } from 'node:child_process';

// What a process wrote is in its pipes by the time that it exits, so reading it takes far less.
const LAST_OUTPUT_MS = 500;

/**
 * Resolves once a child has exited and its output has been read. Node's `close` event alone will not
 * do. On Windows, a process that another thread starts at the same moment inherits this one's pipes,
 * and holds them open for as long as it lives.
 */
export function endOf(child: ChildProcess): Promise<void> {
  return new Promise((resolve) => {
    let timer: NodeJS.Timeout | undefined;
    function end(): void {
      clearTimeout(timer);
      for (const stream of child.stdio) stream?.destroy();
      if (child.connected) child.disconnect();
      resolve();
    }
    // After a long pause timers come before input, so the pipes get one more turn.
    child.once('exit', () => (timer = setTimeout(() => setImmediate(end), LAST_OUTPUT_MS)));
    child.once('close', end);
  });
}
