import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Services } from '../grading/services';
import { draftStudent } from '../output/class-files';
import type { StudentResult } from '../results/results';
import { packageRoot } from '../system/package-root';
import type { Plan } from './plan';
import { createStudentGrader, type StudentTask } from './student-grader';
import { connect } from './thread-calls';

export interface LaneData {
  plan: Plan;
  draftFolder: string;
}

export interface Drafted {
  /** Without its checks, which are in the draft. */
  student: StudentResult;
  faults: string[];
}

/** Grades one student at a time, and drafts their files. `--jobs` is the number of lanes. */
export interface Lane {
  grade(task: StudentTask): Promise<Drafted>;
  close(): Promise<unknown>;
}

export function localLane({ plan, draftFolder }: LaneData, services: Services): Lane {
  const gradeStudent = createStudentGrader(plan, services);
  return {
    async grade(task) {
      const { student, page, faults } = await gradeStudent(task);
      return { student: draftStudent(draftFolder, student, page()), faults };
    },
    close: () => Promise.resolve(),
  };
}

// V8's usual 48 MB for young objects is no faster, and adds about 70 MB to each lane.
const YOUNG_MEGABYTES = 6;

export function threadLane(workerData: LaneData, services: Services): Lane {
  const worker = new Worker(join(packageRoot, 'dist', 'run', 'lane-thread.js'), {
    workerData,
    resourceLimits: { maxYoungGenerationSizeMb: YOUNG_MEGABYTES },
  });
  const call = connect(worker, services);
  return { grade: (task) => call('grade', task), close: () => worker.terminate() };
}
