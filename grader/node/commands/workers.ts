import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { inParallel } from '../../core/common/in-parallel';
import { callsOver } from '../../core/common/remote-calls';
import type { Evidence, StudentResult } from '../../core/common/results';
import type { Services } from '../../core/host';
import { evidenceCollector } from '../classroom/copies/evidence';
import { Store } from '../host/cache';
import { Compiler } from '../host/compiler-process';
import { packageRoot } from '../host/files';
import { draftStudent } from '../output/class-files';
import { GradedFolder } from '../output/graded-class';
import { type Unmarked, withoutChecks } from '../output/mark-student';
import { openServices, type Plan, type SharedServices } from './plan';
import { createStudentGrader, type StudentTask } from './student-grader';

// Judging is up to two fifths of the work, so one thread keeps two sandboxes busy. Each further thread
// loads and optimises the grader's code anew, which takes over 2 s of CPU time.
const JOBS_PER_WORKER = 2;
// Compiling is about a tenth of the work, and a compiler takes as much memory as two workers.
const JOBS_PER_COMPILER = 4;
// Optimising the compiler's own code begins to pay at about this many students.
const LARGE_CLASS = 100;

/** Runs `jobs` tasks at a time. A task is made only when its turn comes, to bound memory. */
export async function gradeInParallel(
  tasks: (() => Promise<StudentTask>)[],
  jobs: number,
  data: WorkerData,
  onDone: (drafted: Drafted) => void,
): Promise<{ drafted: Drafted[]; solutions: Map<string, Evidence> }> {
  const compilers = Array.from(
    { length: Math.ceil(jobs / JOBS_PER_COMPILER) },
    () => new Compiler(tasks.length < LARGE_CLASS ? 'small' : 'large'),
  );
  const count = Math.ceil(jobs / JOBS_PER_WORKER);
  const services = openServices(data.plan, compilers, jobs);
  const workers = Array.from({ length: count }, () =>
    (jobs === 1 ? localWorker : threadWorker)(data, services),
  );
  const works = Array.from(
    { length: jobs },
    (_, job) => async (makeTask: () => Promise<StudentTask>) => {
      const drafted = await workers[job % count].grade(await makeTask());
      onDone(drafted);
      return drafted;
    },
  );
  try {
    const drafted = await inParallel(tasks, works);
    const { assigned, resultStore, version } = data.plan;
    const exercises = assigned.map(({ exercise }) => exercise);
    const collector = evidenceCollector(exercises, {
      compiler: services,
      cache: new Store(resultStore),
      version,
    });
    return { drafted, solutions: await collector.ofSolutions() };
  } finally {
    await Promise.all(workers.map((worker) => worker.close()));
    await services.close();
  }
}

export interface WorkerData {
  plan: Plan;
  draftFolder: string;
  gradedFolder: string;
}

export interface Drafted {
  /** Without its checks, which are in the draft. */
  student: StudentResult;
  unmarked: Unmarked;
  faults: string[];
}

/** Grades students in one thread, several at once, and drafts their files. */
export interface GradingWorker {
  grade(task: StudentTask): Promise<Drafted>;
  close(): Promise<unknown>;
}

export function localWorker(
  { plan, draftFolder, gradedFolder }: WorkerData,
  services: Services,
): GradingWorker {
  const gradeStudent = createStudentGrader(plan, services);
  return {
    async grade(task) {
      const { student, page, faults, graded, attachments } = await gradeStudent(task);
      new GradedFolder(gradedFolder).writeWork(student.report, graded, attachments);
      const unmarked = { result: withoutChecks(graded.result), doubt: graded.doubt };
      return { student: draftStudent(draftFolder, student, page()), unmarked, faults };
    },
    close: () => Promise.resolve(),
  };
}

// V8's usual 48 MB for young objects is no faster, and adds about 70 MB to each worker.
const YOUNG_MEGABYTES = 6;

export function threadWorker(workerData: WorkerData, services: SharedServices): GradingWorker {
  const worker = new Worker(join(packageRoot, 'dist', 'worker-thread.js'), {
    workerData,
    resourceLimits: { maxYoungGenerationSizeMb: YOUNG_MEGABYTES },
  });
  worker.on('error', () => services.runs.abandon());
  const call = callsOver(worker, services);
  return { grade: (task) => call('grade', task), close: () => worker.terminate() };
}
