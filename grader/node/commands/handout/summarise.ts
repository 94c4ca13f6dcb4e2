import { availableParallelism } from 'node:os';
import { UsageError } from '../../../core/common/errors';
import type { Assigned, Exercise } from '../../../core/common/exercise';
import { inParallel } from '../../../core/common/in-parallel';
import { type ExerciseSummary, exerciseUnder, summaryUnder } from '../../../core/grading/summary';
import { PUBLIC_SEED } from '../../../core/verdict/settings';
import { authoredIds, type Course } from '../../course/course';
import { Compiler } from '../../host/compiler-process';
import type { VendorOptions } from '../options';
import { makePlan, openServices } from '../plan';

export interface Summarised extends Assigned {
  summary: ExerciseSummary;
}

/** Runs the references and known mistakes, so that their behaviour can travel without their code. */
export async function summariseExercises(
  course: Course,
  options: VendorOptions,
  withHidden: boolean,
): Promise<Summarised[]> {
  const { assignment } = course;
  const ids = authoredIds(course);
  // That setting is about students' code, and only the instructor's runs here.
  const trusted = { ...course, assignment: { ...assignment, requireIsolation: false } };
  const plan = makePlan(trusted, options, { ids, seed: PUBLIC_SEED, withHidden });
  const jobs = availableParallelism();
  const services = openServices(plan, [new Compiler()], jobs);
  // Hidden cases go only to Gradescope, which gives marks.
  const feedback = withHidden ? 'full' : (assignment.feedback ?? 'full');
  let done = 0;
  async function work({ exercise, points }: Assigned): Promise<Summarised> {
    const summary = await services.keys.summary(exercise);
    refuseReferenceCode(exercise, summary);
    options.onSummary?.({ id: exercise.id, done: ++done, total: ids.length });
    return {
      exercise: exerciseUnder(feedback, exercise),
      points,
      summary: summaryUnder(feedback, exercise, summary),
    };
  }
  const workers = Array.from({ length: jobs }, () => work);
  return inParallel(plan.assigned, workers).finally(services.close);
}

/** A key holds law.ts and functions.ts compiled, along with whatever they import. */
function refuseReferenceCode({ id }: Exercise, { key }: ExerciseSummary): void {
  for (const program of [key.laws, key.functions.public]) {
    const secret = program?.modules.find(({ path }) => path.startsWith('reference/'));
    if (!secret) continue;
    throw new UsageError('handout.importsReference', {
      id,
      file: program!.entry,
      secret: secret.path,
    });
  }
}
