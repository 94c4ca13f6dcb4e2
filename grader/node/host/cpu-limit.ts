import { createContext, Script } from 'node:vm';

// Only a script can be given a time-out, but the time-out stops whatever the script calls.
const holder = createContext({ work: undefined });
const callWork = new Script('work()');

function cpuSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

/**
 * Runs `work`, or gives undefined once it has taken `seconds` of this process's CPU time. Node can
 * only interrupt by the clock, so work that a busy machine held up is started again with longer.
 */
export function withinCpuLimit<T>(
  seconds: number,
  work: (restarted: boolean) => T,
): { value: T } | undefined {
  for (let patience = 1.25, restarted = false; ; restarted = true) {
    const start = cpuSeconds();
    holder.work = (): T => work(restarted);
    try {
      const timeout = Math.ceil(1000 * seconds * patience);
      const value = callWork.runInContext(holder, { timeout, displayErrors: false }) as T;
      return cpuSeconds() - start <= seconds ? { value } : undefined;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
      const share = (cpuSeconds() - start) / seconds;
      if (share >= 1) return undefined;
      patience *= Math.min(16, 1.5 / share);
    }
  }
}
