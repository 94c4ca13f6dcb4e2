import { statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { UsageError } from '../../core/common/errors';
import type { Marking, Results } from '../../core/common/results';
import type { GradingListener } from '../../core/grading/grade-answer';
import type { Work } from '../../core/grading/work';
import { SpareSandbox } from '../../core/sandbox/sandbox';
import { PUBLIC_SEED } from '../../core/verdict/settings';
import { isArchive } from '../classroom/submissions/file-names';
import { assignedIdsOf } from '../classroom/submissions/match-exercise';
import { readOwnWork, readUnmarked } from '../classroom/submissions/read-own-work';
import { Catalogue, exerciseIdsIn } from '../course/catalogue';
import { type Course, openCourse } from '../course/course';
import { Store } from '../host/cache';
import { Compiler } from '../host/compiler-process';
import { OutputFolder } from '../output/output-folder';
import { PAGE_FILE, RESULTS_FILE, resultsContent, studentLine } from '../output/results-file';
import { type CheckOptions, DEFAULT_OUT } from './options';
import { makePlan, openServices } from './plan';
import { createStudentGrader } from './student-grader';

export interface CheckReport {
  /** It has one student. */
  results: Results;
  /** The absolute path of the page. */
  page: string;
  /** The folder that the results' file names are relative to. */
  base: string;
  isolation: 'bubblewrap' | 'process';
  /** Why bubblewrap is not used although it is installed. */
  bubblewrapFailure?: string;
  /** The absolute path of the copy of the results that this run replaced, if one was needed. */
  kept?: string;
}

/** Grades one person's folder or file on the public cases, and writes their page. */
export function check(path: string, options: CheckOptions = {}): Promise<CheckReport> {
  const compiler = new Compiler('small');
  return checkWith(compiler, path, options).finally(() => compiler.close());
}

/**
 * The same with a compiler that may already be starting. It is left running for the next check.
 * @internal Its declaration would make the library's users need Node's types.
 */
export async function checkWith(
  compiler: Compiler,
  path: string,
  options: CheckOptions,
  {
    listen,
    spare,
  }: {
    listen?: (start: { ids: string[]; base: string; marking?: Marking }) => GradingListener;
    spare?: SpareSandbox;
  } = {},
): Promise<CheckReport> {
  const output = new OutputFolder(options.out ?? DEFAULT_OUT, options.onWait);
  try {
    const course = openCourse(options, false);
    const exclude = [output.path, ...course.catalogue.ownFolders];
    const submission = await readOwnWork(path, { say: course.say, exclude, only: options.only });
    const work = await readUnmarked(submission, course, assignedIdsOf(course));
    const isFolder = statSync(path).isDirectory();
    const base = isFolder ? path : dirname(path);
    const ids = idsToCheck(course, work, isFolder || isArchive(path), path);
    const seed = options.seed ?? course.assignment.seed ?? PUBLIC_SEED;
    const { cacheFolder } = output;
    const plan = makePlan(course, options, {
      ids,
      seed,
      withHidden: false,
      isForStudent: true,
      feedback: course.assignment.feedback,
      cacheFolder,
    });
    output.prepare([PAGE_FILE, RESULTS_FILE]);

    const services = openServices(plan, [compiler]);
    const who = { id: submission.id, name: submission.name, report: PAGE_FILE, submitted: true };
    const { student, page, faults } = await createStudentGrader(
      plan,
      services,
    )({
      who,
      work,
      overrides: [],
      spare,
      listener: listen?.({ ids, base, marking: plan.head.marking }),
    });
    faults.forEach((fault) => options.onFault?.(fault));
    output.draft(PAGE_FILE, page());
    output.draft(RESULTS_FILE, resultsContent(plan.head, [studentLine(student)]));
    const kept = output.publish([PAGE_FILE, RESULTS_FILE]);
    await services.keys.finish();
    for (const store of [plan.resultStore, plan.keyStore]) new Store(store).dropOldEntries();
    return {
      results: { ...plan.head, students: [student] },
      page: join(output.path, PAGE_FILE),
      base,
      isolation: plan.isolation.kind,
      bubblewrapFailure: plan.isolation.bubblewrapFailure,
      kept,
    };
  } catch (error) {
    throw withExercisesHere(error);
  } finally {
    output.discardDrafts();
  }
}

/** `check` loads no exercise from the current folder unasked, so an author must be told how to ask. */
function withExercisesHere(error: unknown): unknown {
  const isUnmatched =
    error instanceof UsageError &&
    ['intake.whichExercise', 'config.nothingToGrade'].includes(error.key);
  const builtIn = new Catalogue().ids;
  const ids = isUnmatched ? exerciseIdsIn('.').filter((id) => !builtIn.includes(id)) : [];
  return ids.length > 0 ? new UsageError('config.exercisesNotLoaded', { ids }) : error;
}

/** A single file is checked alone, whatever else is assigned. */
function idsToCheck(
  { chosenIds, catalogue }: Course,
  work: Work,
  isWhole: boolean,
  path: string,
): string[] {
  if (chosenIds && (isWhole || work.refusal)) return chosenIds;
  const answered = (chosenIds ?? catalogue.ids).filter((id) => Object.hasOwn(work.answers, id));
  if (answered.length > 0) return answered;
  const remarks = [work.refusal ?? [], work.notes].flat().map(({ message }) => message);
  throw new UsageError('config.nothingToGrade', { path, remarks, allowed: chosenIds });
}
