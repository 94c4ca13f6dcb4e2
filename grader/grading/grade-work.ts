import type { Store } from '../common/cache';
import { digestOf } from '../common/digest';
import { UsageError } from '../common/errors';
import type { Say } from '../common/wording';
import type { Assigned } from '../input/course/course';
import type { Work } from '../input/submissions/submission';
import type { BufferPool } from '../sandbox/buffer-pool';
import { withImports } from '../sandbox/compile/resolve-import';
import type { Isolation } from '../sandbox/isolation';
import { withSandbox } from '../sandbox/sandbox';
import { type AnswerFiles, compileAnswers } from './compile-answers';
import { gradeAnswer, type Graded, type GradingContext, unrun } from './grade-answer';

export interface WorkContext extends GradingContext {
  assigned: Assigned[];
  isolation: Isolation;
  store: Store;
  /** For a caller that grades one student after another. */
  pool?: BufferPool;
  /** Of the grader and its wording. */
  version: string;
  /** Hears of a fault of the grader, which leaves that exercise without a mark. */
  onFault(error: unknown): void;
}

interface Pending extends AnswerFiles, Assigned {
  digest: string;
}

/** Grades one student's answers, in the order assigned. Only those not in the cache are run. */
export async function gradeWork(work: Work, context: WorkContext): Promise<Graded[]> {
  const { assigned, settings, store, say } = context;
  const graded = new Map<string, Graded>();
  const pending: Pending[] = [];
  for (const one of assigned) {
    const { exercise, points } = one;
    const answer = answerTo(work, exercise.id);
    const refusal = work.refusal ?? answer?.refusal;
    if (refusal) graded.set(exercise.id, unrun(one, 'error', [refusal]));
    else if (!answer) graded.set(exercise.id, missing(one, say));
    else {
      const files = withImports(
        work.files,
        work.files.find(({ path }) => path === answer.path)!,
      );
      const digest = digestOf(context.version, exercise.digest, points, settings, files);
      const known = store.read<Graded>(digest);
      if (known) graded.set(exercise.id, known);
      else pending.push({ ...one, files, digest });
    }
  }
  if (pending.length > 0) await gradePending(pending, graded, context);
  return assigned.map(({ exercise }) => {
    const { result, pictures } = graded.get(exercise.id)!;
    const answer = answerTo(work, exercise.id);
    const notes = [...(answer?.notes ?? []), ...result.notes];
    return { result: { ...result, file: answer?.path, notes }, pictures };
  });
}

function answerTo(work: Work, id: string): Work['answers'][string] | undefined {
  return Object.hasOwn(work.answers, id) ? work.answers[id] : undefined;
}

function missing(assigned: Assigned, say: Say): Graded {
  const message = say('mishaps.noFile', { id: assigned.exercise.id });
  return unrun(assigned, 'missing', [{ id: 'missing', message }]);
}

function gradePending(
  pending: Pending[],
  graded: Map<string, Graded>,
  context: WorkContext,
): Promise<void> {
  return withSandbox(
    context.isolation,
    context.settings.limits,
    async (sandbox) => {
      sandbox.start();
      const compiling = compileAnswers(pending, context.services);
      for (const [index, one] of pending.entries()) {
        try {
          const outcome = await gradeAnswer(one, compiling[index], sandbox, context);
          graded.set(one.exercise.id, context.store.write(one.digest, outcome));
        } catch (error) {
          if (error instanceof UsageError) throw error;
          context.onFault(error);
          graded.set(one.exercise.id, faulted(one, context.say));
          await sandbox.close();
        }
        context.pool?.reclaim();
      }
    },
    context.pool,
  );
}

function faulted(assigned: Assigned, say: Say): Graded {
  const fault = { id: 'grader-fault', message: say('mishaps.graderFault') };
  const { result } = unrun(assigned, 'error', [fault]);
  return { result: { ...result, score: null, criteria: [] }, pictures: [] };
}
