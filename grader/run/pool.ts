import { Compiler } from '../compile/compiler';
import { inLanes } from '../system/in-lanes';
import { type Drafted, type LaneData, localLane, threadLane } from './lane';
import { openServices } from './shared-services';
import type { StudentTask } from './student-grader';

// Compiling is about a tenth of the work, and a compiler takes as much memory as two lanes.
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
  const works = lanes.map((lane) => async (makeTask: () => Promise<StudentTask>) => {
    const drafted = await lane.grade(await makeTask());
    onDone(drafted);
    return drafted;
  });
  try {
    return await inLanes(tasks, works);
  } finally {
    await Promise.all(lanes.map((lane) => lane.close()));
    await services.close();
  }
}
