import { inCourseOrder } from '../../core/common/names';
import { once } from '../../core/common/once';
import { totalPoints } from '../../core/common/points';
import type { Marking, StudentResult } from '../../core/common/results';
import { gradeWithFeedback } from '../../core/grading/exam-feedback';
import type { GradingListener } from '../../core/grading/grade-answer';
import type { Work } from '../../core/grading/work';
import type { Services } from '../../core/host';
import { reporterOf } from '../../core/report/reporter';
import { BufferPool } from '../../core/sandbox/buffer-pool';
import { SpareSandbox } from '../../core/sandbox/sandbox';
import { PUBLIC_SEED, type Settings } from '../../core/verdict/settings';
import { evidenceCollector, workDigestOf } from '../classroom/copies/evidence';
import { adjustMarks } from '../classroom/overrides/adjust-marks';
import type { OverrideRow } from '../classroom/overrides/overrides';
import { createWording } from '../host/wording';
import { hostFor, type Plan } from './plan';

export interface StudentTask {
  who: Pick<
    StudentResult,
    | 'id'
    | 'name'
    | 'email'
    | 'rosterId'
    | 'members'
    | 'groupId'
    | 'report'
    | 'feedbackFolder'
    | 'submitted'
    | 'late'
  >;
  work: Work;
  overrides: OverrideRow[];
  /** Adds to the result what the instructor's review page needs. */
  isForReview?: boolean;
  listener?: GradingListener;
  spare?: SpareSandbox;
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
  const host = hostFor(plan, services, say);
  const reporter = once(() => reporterOf(say, host.assets));
  const collectors = once(() => exercises.map(evidenceCollector));
  const context = {
    ...plan,
    assigned: inCourseOrder(
      assigned.map((one) => ({ ...one, id: one.exercise.id })),
      head.exercises,
    ),
    host,
    say,
  };
  // One for each student who is being graded.
  const pools: BufferPool[] = [];
  const maxScore = totalPoints(assigned);
  // A seed that is given to `grade` may well be a secret, as that of shards is.
  const isSeedPublic = !settings.withHidden || settings.seed === PUBLIC_SEED;
  const replay = isSeedPublic
    ? (id: string): string => replayCommand(id, settings, head.marking)
    : undefined;

  return async ({ who, work, overrides, isForReview, listener, spare }) => {
    const faults: string[] = [];
    const onFault = (error: unknown): void =>
      void faults.push(String((error as Error).stack ?? error));
    const pool = pools.pop() ?? new BufferPool();
    const graded = await gradeWithFeedback(work, { ...context, onFault, listener, spare, pool });
    pools.push(pool);
    const results = exercises.map(
      ({ id }) => graded.find(({ result }) => result.id === id)!.result,
    );
    const notes = work.refusal ? [work.refusal, ...work.notes] : work.notes;
    const unadjusted = { ...who, score: 0, maxScore, exercises: results, notes };
    const student = adjustMarks(unadjusted, { overrides, latePenalty, doubt: work.doubt });
    const pictures = Object.fromEntries(graded.map((one) => [one.result.id, one.pictures]));
    const page = (): string =>
      reporter().studentPage({ run: head, student, files: work.files, pictures, replay });
    if (!isForReview) return { student, page, faults };
    // The page is made without the evidence, so that no template can show it to the student.
    const reviewed = student.exercises.map((result, index) => {
      const evidence = collectors()[index](result, work);
      return { ...result, evidence, workDigest: workDigestOf(result, work) };
    });
    return { student: { ...student, exercises: reviewed }, page, faults };
  };
}

/** The command that gives the same result on public cases, from the folder of the work. */
export function replayCommand(
  id: string,
  { seed, thorough, language }: Settings,
  marking?: Marking,
): string {
  const quoted = /^[\w.:-]+$/.test(seed) ? seed : `'${seed.replaceAll("'", `'\\''`)}'`;
  return [
    `npx montegrade check --only ${id}`,
    ...(seed === PUBLIC_SEED ? [] : [`--seed ${quoted}`]),
    ...(thorough ? ['--thorough'] : []),
    ...(marking ? [`--marking ${marking}`] : []),
    ...(language === 'en' ? [] : [`--lang ${language}`]),
  ].join(' ');
}
