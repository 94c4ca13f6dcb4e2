import type { Feedback } from '../common/assignment';
import type { Assigned, Exercise } from '../common/exercise';
import type { ExerciseResult } from '../common/results';
import type { RunFailure } from '../common/run-failure';
import { MATH_LIBRARY } from '../compiler/program';
import { requestBuild } from '../compiler/request-build';
import { withImports } from '../compiler/resolve-import';
import type { ResultCache } from '../host';
import { lawsOf } from '../kinds/case-laws';
import type { Key } from '../kinds/key';
import { kindOf } from '../kinds/list';
import { languageDiagnosis } from '../repair/describe';
import { readingOf } from '../repair/reading';
import { CaseRunner } from '../sandbox/case-runner';
import { type Runner, withSandbox } from '../sandbox/sandbox';
import type { Task } from '../sandbox/task';
import { statusOf } from '../verdict/score';
import { PUBLIC_SEED } from '../verdict/settings';
import { type Graded, unrun } from './grade-answer';
import { gradeWork, type WorkContext } from './grade-work';
import { runFailureDiagnosis } from './messages';
import type { Work } from './work';

// In an exam, a student learns whether the code runs, and at most whether it passes.

/** A few small calls to each export on each public case. They hold nothing to compare with. */
export function dryRunOf(exercise: Exercise, key: Key): Task[] {
  if (key.dryRun) return key.dryRun;
  const { manifest } = exercise;
  const kind = kindOf(manifest);
  return exercise.cases
    .filter(({ hidden }) => !hidden)
    .flatMap((entry) => {
      // It only writes tasks, and runs none.
      const nothing = { answer: { entry: '', modules: [] } };
      const runner = new CaseRunner(
        {} as Runner,
        nothing,
        PUBLIC_SEED,
        manifest,
        entry,
        kind.calling,
      );
      const tests = kind.quickTests(runner, key.cases[entry.id], lawsOf(key, entry));
      const calls = (manifest.formulas ?? []).map((formula) =>
        runner.callTask(formula.name, formula),
      );
      return [...tests.slice(0, 1).map(({ task }) => task), ...calls];
    });
}

const NO_CACHE: ResultCache = { read: () => undefined, write: (_digest, value) => value };

/** Like `gradeWork`, but tells no more than `feedback` allows. */
export async function gradeWithFeedback(
  work: Work,
  context: WorkContext & { feedback?: Feedback },
): Promise<Graded[]> {
  if (context.feedback === undefined || context.feedback === 'full')
    return gradeWork(work, context);
  const graded: Graded[] = [];
  for (const assigned of context.assigned) {
    const quiet = {
      ...context,
      assigned: [assigned],
      host: { ...context.host, cache: NO_CACHE },
      listener: undefined,
    };
    let result = await dryRun(work, assigned, quiet);
    if (result.status === 'runs' && context.feedback === 'verdict') {
      const [{ result: whole }] = await gradeWork(work, quiet);
      result =
        whole.score === null
          ? whole
          : { ...result, status: whole.status === 'pass' ? 'pass' : 'fail' };
    }
    context.listener?.onResult(result);
    graded.push({ result, pictures: [] });
  }
  return graded;
}

async function dryRun(
  work: Work,
  assigned: Assigned,
  context: WorkContext,
): Promise<ExerciseResult> {
  const { exercise } = assigned;
  const { host, settings, say } = context;
  const answer = Object.hasOwn(work.answers, exercise.id) ? work.answers[exercise.id] : undefined;
  // There is no code to run, and `gradeWork` says why.
  if (!answer || work.refusal || answer.refusal) return (await gradeWork(work, context))[0].result;
  const files = withImports(
    work.files,
    work.files.find(({ path }) => path === answer.path)!,
  );
  const { countsProposals } = kindOf(exercise.manifest).calling;
  const source = { files, libraries: [MATH_LIBRARY], countsProposals };
  const built = await requestBuild(host.services, source);
  const transcript = { output: '', usedMathRandom: false };
  const failure = await withSandbox(
    host.connect,
    settings.limits,
    async (sandbox): Promise<RunFailure | undefined> => {
      if (built.failure) return built.failure;
      const key = await host.services.key(exercise.id);
      const instance = { answer: built.value, functions: key.functions.public, transcript };
      for (const task of dryRunOf(exercise, key)) {
        const ran = await sandbox.run(instance, task);
        if (ran.failure) return ran.failure;
      }
      return undefined;
    },
  );
  // The spelling of TypeScript is not what an exam tests, and finding it compares with nothing.
  const mended =
    failure && (await host.services.compile({ kind: 'habits', ...readingOf(exercise, source) }));
  const spelling = languageDiagnosis(mended?.faults ?? [], say);
  const { result } = failure
    ? unrun(assigned, statusOf(failure), [...spelling, runFailureDiagnosis(failure, say)])
    : unrun(assigned, 'runs', []);
  return {
    ...result,
    file: answer.path,
    criteria: [],
    notes: answer.notes,
    output: transcript.output || undefined,
  };
}
