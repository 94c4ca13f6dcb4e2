import { Compiler } from '../compile/compiler';
import { type Drafted, type LaneData, localLane, threadLane } from './lane';
import { openServices } from './shared-services';
import type { StudentTask } from './student-grader';

// Compiling is about a sixth of the work, and a compiler takes as much memory as two lanes.
const LANES_PER_COMPILER = 4;

/** Runs the tasks on `jobs` lanes. A task is made only when a lane is free, to bound memory. */
export async function gradeInLanes(
  tasks: (() => Promise<StudentTask>)[],
  jobs: number,
  data: LaneData,
  onDone: (drafted: Drafted) => void,
): Promise<Drafted[]> {
  const compilers = Array.from(
    { length: Math.ceil(jobs / LANES_PER_COMPILER) },
    () => new Compiler(),
  );
  const services = openServices(data.plan, compilers);
  const lanes = Array.from({ length: jobs }, () =>
    (jobs === 1 ? localLane : threadLane)(data, services),
  );
  const done: Drafted[] = [];
  let next = 0;
  const outcomes = await Promise.allSettled(
    lanes.map(async (lane) => {
      try {
        while (next < tasks.length) {
          const index = next++;
          done[index] = await lane.grade(await tasks[index]());
          onDone(done[index]);
        }
      } finally {
        // After an error the other lanes finish their student, and so close their sandbox.
        next = tasks.length;
        await lane.close();
      }
    }),
  );
  await services.close();
  for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
  return done;
}
