import { inCourseOrder } from '../../core/common/names';
import { once } from '../../core/common/once';
import { maxScoreOf } from '../../core/common/points';
import type { Marking, StudentResult } from '../../core/common/results';
import { gradeWithFeedback } from '../../core/grading/exam-feedback';
import type { GradingListener } from '../../core/grading/grade-answer';
import type { Work } from '../../core/grading/work';
import type { Services } from '../../core/host';
import type { WorkDigests } from '../../core/overrides/work-stamps';
import { smallPictures } from '../../core/report/question-section';
import { reporterOf } from '../../core/report/reporter';
import { BufferPool } from '../../core/sandbox/buffer-pool';
import { SpareSandbox } from '../../core/sandbox/sandbox';
import { PUBLIC_SEED, type Settings } from '../../core/verdict/settings';
import { evidenceCollector } from '../classroom/copies/evidence';
import type { OverrideRow } from '../classroom/overrides/overrides';
import { questionResults } from '../classroom/submissions/question-results';
import { createWording } from '../host/wording';
import { forOwnPage, type GradedWork, markStudent, type Who } from '../output/mark-student';
import { hostFor, type Plan } from './plan';

export interface StudentTask {
  who: Who;
  work: Work;
  overrides: OverrideRow[];
  /** Present if the instructor will review the result, which then has all that the review needs. */
  digests?: WorkDigests;
  listener?: GradingListener;
  spare?: SpareSandbox;
}

export interface StudentOutcome {
  student: StudentResult;
  page(): string;
  /** What the student can be marked from again. */
  graded: GradedWork;
  /** The data address of each picture and document of the written answers, by digest. */
  attachments: Record<string, string>;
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
  const collector = evidenceCollector(exercises, {
    compiler: services,
    cache: host.cache,
    version: plan.version,
  });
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
  const maxScore = maxScoreOf(head);
  const replay = replayOf(plan);

  return async ({ who, work, overrides, digests, listener, spare }) => {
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
    const evidence = digests && (await collector.ofAnswers(results, work));
    const { questions, attachments } = questionResults(head.questions ?? [], work);
    const workDigestOf = (id: string): string | undefined =>
      digests && Object.hasOwn(digests.answers, id) ? digests.answers[id] : undefined;
    const result = {
      maxScore,
      workDigest: digests?.whole,
      exercises: results.map((one) => ({
        ...one,
        evidence: evidence?.get(one.id),
        workDigest: workDigestOf(one.id),
      })),
      questions:
        head.questions && questions.map((one) => ({ ...one, workDigest: workDigestOf(one.id) })),
      notes,
    };
    const shown = {
      files: work.files,
      pictures: Object.fromEntries(graded.map((one) => [one.result.id, one.pictures])),
      attachments: smallPictures(attachments),
    };
    const unmarked = { result, doubt: work.doubt };
    const student = markStudent(who, unmarked, { overrides, latePenalty, say });
    const page = (): string =>
      reporter().studentPage({ run: head, student: forOwnPage(student), ...shown, replay });
    return { student, page, faults, graded: { ...unmarked, ...shown }, attachments };
  };
}

/** Nothing unless the seed is public: one that is given to `grade` may well be a secret, as that of shards is. */
export function replayOf({ settings, head }: Plan): ((id: string) => string) | undefined {
  const isSeedPublic = !settings.withHidden || settings.seed === PUBLIC_SEED;
  return isSeedPublic ? (id) => replayCommand(id, settings, head.marking) : undefined;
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
