import { createContext, Script } from 'node:vm';

// Only a script can be given a time-out, but the time-out stops whatever the script calls.
const holder = createContext({ work: undefined });
const callWork = new Script('work()');

export function cpuSeconds(): number {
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

// The pace of work is measured over this share of its limit, once as much has gone on warming up.
const WINDOW_SHARE = 0.06;
// Only work that would take this many times its limit is given up early. At a steady pace it could not pass.
const HOPELESS = 2;
const STEADY = 0.8;

/** Says, from the share of some work that is done, whether it plainly cannot end within `seconds`. */
export function paceWatcher(
  seconds: number,
  clock: () => number = cpuSeconds,
): (progress: number) => boolean {
  const window = WINDOW_SHARE * seconds;
  let last: { time: number; progress: number } | undefined;
  let lastPace = 0;
  return (progress) => {
    const time = clock();
    last ??= { time, progress };
    if (time - last.time < window) return false;
    const pace = (time - last.time) / (progress - last.progress);
    // Work that is getting quicker, as when it fills a table, may yet end in time.
    const isSteady = lastPace > 0 && pace > STEADY * lastPace;
    [last, lastPace] = [{ time, progress }, pace];
    return isSteady && pace * (1 - progress) > HOPELESS * seconds;
  };
}
