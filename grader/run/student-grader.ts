import { Store } from '../cache/store';
import { adjustMarks } from '../gradebook/adjust-marks';
import type { OverrideRow } from '../gradebook/overrides';
import { gradeWork } from '../grading/grade-work';
import type { Services } from '../grading/services';
import { PUBLIC_SEED } from '../grading/settings';
import type { Work } from '../intake/submission';
import { createReporter } from '../report/reporter';
import { totalPoints } from '../results/points';
import type { StudentResult } from '../results/results';
import { BufferPool } from '../sandbox/buffer-pool';
import { once } from '../system/once';
import { createWording } from '../wording/wording';
import type { Plan } from './plan';
import { replayCommand } from './replay';

export interface StudentTask {
  who: Pick<
    StudentResult,
    'id' | 'name' | 'email' | 'report' | 'feedbackFolder' | 'submitted' | 'late'
  >;
  work: Work;
  overrides: OverrideRow[];
}

export interface StudentOutcome {
  student: StudentResult;
  page(): string;
  /** Faults of the grader, each with its stack. */
  faults: string[];
}

export type StudentGrader = (task: StudentTask) => Promise<StudentOutcome>;

export function createStudentGrader(plan: Plan, services: Services): StudentGrader {
  const { assigned, settings, templateFolder, latePenalty, head } = plan;
  const say = createWording(settings.language, templateFolder);
  const exercises = assigned.map(({ exercise }) => exercise);
  const reporter = once(() => createReporter({ say, exercises, templateFolder }));
  const context = {
    ...plan,
    services,
    say,
    store: new Store(plan.resultStore),
    pool: new BufferPool(),
  };
  const maxScore = totalPoints(assigned);
  // A seed that is given to `grade` may well be a secret, as that of shards is.
  const isSeedPublic = !settings.withHidden || settings.seed === PUBLIC_SEED;
  const replay = isSeedPublic ? (id: string): string => replayCommand(id, settings) : undefined;

  return async ({ who, work, overrides }) => {
    const faults: string[] = [];
    const onFault = (error: unknown): void =>
      void faults.push(String((error as Error).stack ?? error));
    const graded = await gradeWork(work, { ...context, onFault });
    const results = graded.map(({ result }) => result);
    const notes = work.refusal ? [work.refusal, ...work.notes] : work.notes;
    const unadjusted = { ...who, score: 0, maxScore, exercises: results, notes };
    const student = adjustMarks(unadjusted, { overrides, latePenalty });
    const pictures = Object.fromEntries(graded.map((one) => [one.result.id, one.pictures]));
    const page = (): string =>
      reporter().studentPage({ run: head, student, files: work.files, pictures, replay });
    return { student, page, faults };
  };
}
