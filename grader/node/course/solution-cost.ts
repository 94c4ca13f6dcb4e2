import type { Case, Exercise } from '../../core/common/exercise';
import type { Limits } from '../../core/common/limits';
import { kindOf } from '../../core/kinds/list';
import { CaseRunner, runFailureOf } from '../../core/sandbox/case-runner';
import type { Connect } from '../../core/sandbox/messages';
import { Sandbox, withSandbox } from '../../core/sandbox/sandbox';
import { KEY_SEED, keyWith, validatedLaws } from './build-key';
import { CourseCode } from './course-code';

// A batch is tried in tenths. A tenth that takes this share of the limit makes a batch of a quarter
// of it, which leaves room for an answer that is slower than the solution.
const TENTH = 10;
const ROOM = 4;
// For code that is slow at its very first call: it is only slow to start if this many calls fit in
// this share of the limit.
const START = { calls: 16, share: 0.2 };

// As in exercise.schema.json.
const LEAST_BATCH = 1000;

/** The size of batch that suits a solution which is too slow for the present one. */
export interface CostlyCase {
  entry: Case;
  batchSize: number;
  /** Absent if even the least that is allowed would pass the limit. */
  fitting?: number;
  /** Whether the solution itself would pass the limit on the present batch. */
  isOverLimit: boolean;
}

/** Finds within seconds the case on which the solution is slowest, if a batch would take too long. */
export async function costlyCaseOf(
  exercise: Exercise,
  code: CourseCode,
  connect: Connect,
  limits: Limits,
): Promise<CostlyCase | undefined> {
  const { manifest } = exercise;
  const kind = kindOf(manifest);
  const key = await keyWith({}, code, true);
  const instance = {
    answer: await code.answer('solution'),
    functions: key.functions.hidden ?? key.functions.public,
  };

  const within = <T>(share: number, work: (sandbox: Sandbox) => Promise<T>): Promise<T> =>
    withSandbox(connect, { ...limits, cpuSeconds: share * limits.cpuSeconds }, work);
  const runnerOn = (sandbox: Sandbox, entry: Case): CaseRunner =>
    new CaseRunner(sandbox, instance, KEY_SEED, manifest, entry, kind.calling);
  // Any other failure is left to the building of the key, which explains it.
  async function fits(runner: CaseRunner, count: number): Promise<boolean> {
    const laws = validatedLaws(exercise, key, runner.entry);
    return (await runFailureOf(() => kind.rehearse(runner, count, laws)))?.kind !== 'cpu';
  }

  return within(1 / (TENTH * ROOM), async (sandbox) => {
    const { batchSize } = runnerOn(sandbox, exercise.cases[0]);
    let count = Math.ceil(batchSize / TENTH);
    let slowest: Case | undefined;
    for (const entry of exercise.cases) {
      while (count > 0 && !(await fits(runnerOn(sandbox, entry), count))) {
        [count, slowest] = [Math.floor(count / 2), entry];
      }
    }
    if (!slowest) return undefined;
    const entry = slowest;
    if (
      count === 0 &&
      (await within(START.share, (longer) => fits(runnerOn(longer, entry), START.calls)))
    )
      return undefined;
    const most = TENTH * ROOM * count;
    const least = kind.calling.leastBatchSize ?? LEAST_BATCH;
    const fitting = most < least ? undefined : Math.max(least, roundedDown(TENTH * count));
    return { entry, batchSize, fitting, isOverLimit: most < batchSize };
  });
}

/** To one significant digit. */
function roundedDown(count: number): number {
  const unit = 10 ** Math.floor(Math.log10(count));
  return unit * Math.floor(count / unit);
}
