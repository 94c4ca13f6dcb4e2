import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { packageRoot } from '../common/files';
import { inParallel } from '../common/in-parallel';
import { inCourseOrder } from '../common/names';
import type { StudentResult } from '../common/results';
import type { Services } from '../grading/settings';
import { draftStudent } from '../output/class-files';
import { Compiler } from '../sandbox/compile/compiler';
import { openServices, type Plan } from './plan';
import { createStudentGrader, type StudentTask } from './student-grader';
import { connect } from './thread-calls';

// Compiling is about a tenth of the work, and a compiler takes as much memory as two workers.
const WORKERS_PER_COMPILER = 4;

/** Runs the tasks on `jobs` workers. A task is made only when a worker is free, to bound memory. */
export async function gradeInParallel(
  tasks: (() => Promise<StudentTask>)[],
  jobs: number,
  data: WorkerData,
  onDone: (drafted: Drafted) => void,
): Promise<Drafted[]> {
  const compilers = Array.from(
    { length: Math.ceil(jobs / WORKERS_PER_COMPILER) },
    () => new Compiler(),
  );
  const services = openServices(data.plan, compilers);
  const workers = Array.from({ length: jobs }, () =>
    (jobs === 1 ? localWorker : threadWorker)(data, services),
  );
  // Workers ask for the same first key and wait for it, so the spare cores start from the other end.
  const ids = inCourseOrder(data.plan.head.exercises, data.plan.head.exercises).map(({ id }) => id);
  let isOver = false;
  const buildKey = async (id: string): Promise<unknown> =>
    isOver || services.key(id).catch(() => {});
  const early = inParallel(
    ids.reverse(),
    Array.from({ length: jobs - 1 }, () => buildKey),
  );
  const works = workers.map((worker) => async (makeTask: () => Promise<StudentTask>) => {
    const drafted = await worker.grade(await makeTask());
    onDone(drafted);
    return drafted;
  });
  try {
    return await inParallel(tasks, works);
  } finally {
    isOver = true;
    await Promise.all([early, ...workers.map((worker) => worker.close())]);
    await services.close();
  }
}

export interface WorkerData {
  plan: Plan;
  draftFolder: string;
}

export interface Drafted {
  /** Without its checks, which are in the draft. */
  student: StudentResult;
  faults: string[];
}

/** Grades one student at a time, and drafts their files. `--jobs` is the number of workers. */
export interface GradingWorker {
  grade(task: StudentTask): Promise<Drafted>;
  close(): Promise<unknown>;
}

export function localWorker({ plan, draftFolder }: WorkerData, services: Services): GradingWorker {
  const gradeStudent = createStudentGrader(plan, services);
  return {
    async grade(task) {
      const { student, page, faults } = await gradeStudent(task);
      return { student: draftStudent(draftFolder, student, page()), faults };
    },
    close: () => Promise.resolve(),
  };
}

// V8's usual 48 MB for young objects is no faster, and adds about 70 MB to each worker.
const YOUNG_MEGABYTES = 6;

export function threadWorker(workerData: WorkerData, services: Services): GradingWorker {
  const worker = new Worker(join(packageRoot, 'dist', 'commands', 'worker-thread.js'), {
    workerData,
    resourceLimits: { maxYoungGenerationSizeMb: YOUNG_MEGABYTES },
  });
  const call = connect(worker, services);
  return { grade: (task) => call('grade', task), close: () => worker.terminate() };
}
