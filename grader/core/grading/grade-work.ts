import { digestOf } from '../common/digest';
import { UsageError } from '../common/errors';
import type { Assigned } from '../common/exercise';
import type { Say } from '../common/wording';
import { withImports } from '../compiler/resolve-import';
import type { BufferPool } from '../sandbox/buffer-pool';
import { type Sandbox, type SpareSandbox, withSandbox } from '../sandbox/sandbox';
import { type AnswerFiles, compileAnswers } from './compile-answers';
import {
  type Compiling,
  gradeAnswer,
  type Graded,
  type GradingContext,
  unrun,
} from './grade-answer';
import { type Credits, withPartialMark } from './partial-marks';
import type { Answer, Work } from './work';

/** Marking is partial if `slipCredit` is given. */
export interface WorkContext extends GradingContext, Credits {
  assigned: Assigned[];
  /** For a caller that grades many students. It serves one at a time. */
  pool?: BufferPool;
  /** For a caller that grades one student again and again. */
  spare?: SpareSandbox;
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
  const { assigned, settings, host, say } = context;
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
      const known = host.cache.read<Graded>(digest);
      if (known) graded.set(exercise.id, known);
      else pending.push({ ...one, files, digest });
    }
  }
  const lend: typeof withSandbox = context.spare?.lend.bind(context.spare) ?? withSandbox;
  return lend(
    host.connect,
    settings.limits,
    async (sandbox) => {
      if (pending.length > 0) sandbox.start();
      const compiling = compileAnswers(pending, host.services);
      for (const { exercise } of assigned) {
        const index = pending.findIndex((one) => one.exercise === exercise);
        const outcome =
          graded.get(exercise.id) ??
          (await gradePending(pending[index], compiling[index], sandbox, context));
        const finished = finish(outcome, answerTo(work, exercise.id), context);
        graded.set(exercise.id, finished);
        context.listener?.onResult(finished.result);
      }
      return assigned.map(({ exercise }) => graded.get(exercise.id)!);
    },
    context.pool,
  );
}

/** Adds what the cache does not hold, so that a change of marking runs nothing again. */
function finish(graded: Graded, answer: Answer | undefined, context: WorkContext): Graded {
  const { slipCredit, settings, say } = context;
  const result = slipCredit === undefined ? graded.result : withPartialMark(graded, context, say);
  const notes = [...(answer?.notes ?? []), ...result.notes];
  const isLineSecret = settings.hints === 'none' && !settings.keepsEdits;
  const slip = isLineSecret ? undefined : result.slip;
  return { result: { ...result, file: answer?.path, notes, slip }, pictures: graded.pictures };
}

function answerTo(work: Work, id: string): Answer | undefined {
  return Object.hasOwn(work.answers, id) ? work.answers[id] : undefined;
}

function missing(assigned: Assigned, say: Say): Graded {
  const message = say('mishaps.noFile', { id: assigned.exercise.id });
  return unrun(assigned, 'missing', [{ id: 'missing', message }]);
}

async function gradePending(
  one: Pending,
  compiling: Compiling,
  sandbox: Sandbox,
  context: WorkContext,
): Promise<Graded> {
  try {
    return context.host.cache.write(
      one.digest,
      await gradeAnswer(one, compiling, sandbox, context),
    );
  } catch (error) {
    if (error instanceof UsageError) throw error;
    context.onFault(error);
    await sandbox.close();
    return faulted(one, context.say);
  } finally {
    context.pool?.reclaim();
  }
}

function faulted(assigned: Assigned, say: Say): Graded {
  const fault = { id: 'grader-fault', message: say('mishaps.graderFault') };
  const { result } = unrun(assigned, 'error', [fault]);
  return { result: { ...result, score: null, criteria: [] }, pictures: [] };
}
