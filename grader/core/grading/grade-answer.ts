import type { Assigned } from '../common/exercise';
import { flag } from '../common/notes';
import type { Diagnosis, ExerciseResult, Status } from '../common/results';
import type { Attempt } from '../common/run-failure';
import type { Say } from '../common/wording';
import type { Program, Source, TypeProblem } from '../compiler/program';
import { requestBuild } from '../compiler/request-build';
import type { Host } from '../host';
import type { Picture } from '../kinds/shared/plots/picture';
import type { Mended } from '../repair/habits/mend-habits';
import { readingOf } from '../repair/reading';
import type { Sandbox } from '../sandbox/sandbox';
import { type Mark, markBy, statusOf } from '../verdict/score';
import type { Settings } from '../verdict/settings';
import { assess, type Code } from './assess';
import { explained } from './explain';
import type { Findings } from './findings';
import { type Merit, unrunMerit } from './merit';
import { runFailureDiagnosis, typeNotes } from './messages';
import { type Run, runCode } from './run-code';

export interface Graded {
  result: ExerciseResult;
  pictures: Picture[];
  /** For an answer that does not pass: what partial marking goes by. */
  merit?: Merit;
}

export interface GradingContext {
  settings: Settings;
  host: Host;
  say: Say;
  listener?: GradingListener;
}

/** Hears of each exercise in turn, for a student who is waiting. */
export interface GradingListener {
  /** Comes as soon as an answer has run, before any search for a slip. Its mark is by criteria. */
  onVerdict(verdict: Mark & { id: string }): void;
  onResult(result: ExerciseResult): void;
}

/** An answer that is under way in the compiler while earlier ones run. */
export interface Compiling {
  source: Source;
  program: Promise<Attempt<Program>>;
  typeProblems: Promise<TypeProblem[] | undefined>;
}

/** The result of an answer that was never run. */
export function unrun(
  { exercise, points }: Assigned,
  status: Status,
  diagnosis: Diagnosis[],
): Graded {
  const mark = markBy(exercise.manifest, points, status);
  return { result: { id: exercise.id, ...mark, checks: [], diagnosis, notes: [] }, pictures: [] };
}

// The compiler has given up on these, and would again.
const UNREADABLE = ['tooLarge', 'tooComplex'];

export async function gradeAnswer(
  assigned: Assigned,
  compiling: Compiling,
  sandbox: Sandbox,
  context: GradingContext,
): Promise<Graded> {
  const { host, say } = context;
  const { exercise } = assigned;
  const run = await runCode(assigned, compiling, sandbox, context);
  const asHandedIn = await gradedAsItIs(assigned, run, compiling, say);
  if (asHandedIn.result.status === 'pass' || UNREADABLE.includes(run.refusal?.kind ?? ''))
    return asHandedIn;

  const { source } = compiling;
  const mended = await host.services.compile({ kind: 'habits', ...readingOf(exercise, source) });
  if (mended?.foreign) return gradedAsForeign(asHandedIn, mended, assigned, say);
  const plain = { source, run, faults: [], substance: mended?.substance };
  const finish = async (code: Code): Promise<Graded> =>
    explained(
      asHandedIn,
      source,
      code,
      await assess(code, assigned, sandbox, context),
      exercise.manifest,
      context,
    );
  if (!mended?.faults.length) return finish(plain);

  const mendedSource = { ...source, files: mended.files };
  // A sampler that can only be named leaves the code as it was, and an assignment that refuses type
  // errors has no use for the mended code.
  const isSame = mended.files.every(({ text }, at) => text === source.files[at].text);
  if (isSame || run.refusal?.kind === 'typeError')
    return finish({ ...plain, faults: mended.faults });
  const recompiling = {
    program: requestBuild(host.services, mendedSource),
    typeProblems: Promise.resolve([]),
  };
  const again = await runCode(assigned, recompiling, sandbox, { ...context, listener: undefined });
  return finish(
    changesNothing(run, again) ? plain : { ...mended, source: mendedSource, run: again },
  );
}

/** The verdict and the mark by criteria, which nothing that follows changes. */
async function gradedAsItIs(
  assigned: Assigned,
  run: Run,
  compiling: Compiling,
  say: Say,
): Promise<Graded> {
  if (run.refusal)
    return unrun(assigned, statusOf(run.refusal), [runFailureDiagnosis(run.refusal, say)]);
  const { mark, checks, output, pictures } = run.findings;
  const notes = [...run.findings.notes, ...typeNotes(await compiling.typeProblems, say)];
  return {
    result: { id: assigned.exercise.id, ...mark, checks, diagnosis: [], notes, output },
    pictures,
  };
}

function gradedAsForeign(
  { result }: Graded,
  { foreign, substance, files }: Mended,
  { exercise }: Assigned,
  say: Say,
): Graded {
  const message = say('habits.foreign', foreign);
  const diagnosis = [{ id: 'other-language', message, file: files[0].path, line: foreign!.line }];
  const notes = [flag(say, 'habits.foreignReview', foreign)];
  return {
    result: { ...result, diagnosis, notes },
    pictures: [],
    merit: unrunMerit(result, substance, exercise.manifest),
  };
}

/** Whether the mended code does just what the answer did, so that its habits did no harm. */
function changesNothing({ findings: one }: Run, { findings: other }: Run): boolean {
  const stop = one?.failing?.symptoms.stopped ?? one?.failing?.symptoms.formulaStopped;
  if (!one || !other || (stop && stop.failure.kind !== 'unfinished')) return false;
  const seen = ({ checks, failing }: Findings): string =>
    JSON.stringify([checks, failing?.symptoms]);
  // An impossible value, such as NaN, ends the checks and hides any change.
  const isHidden = one.checks.some(
    ({ id, passed }) => !passed && /^(support|invariants)$/.test(id),
  );
  return !isHidden && seen(one) === seen(other);
}
