import { digestOf } from '../common/digest';
import type { Assigned } from '../common/exercise';
import type { Diagnosis, ExerciseResult, Status } from '../common/results';
import type { Attempt, RunFailure } from '../common/run-failure';
import type { Say } from '../common/wording';
import type { Program, Source, TypeProblem } from '../compiler/program';
import type { Host } from '../host';
import type { Approach } from '../kinds/kind';
import type { Picture } from '../kinds/shared/plots/picture';
import { describeRepair, repairDiagnosis } from '../repair/describe';
import { searchForSlip } from '../repair/search';
import { Sandbox } from '../sandbox/sandbox';
import { examine } from '../verdict/run-cases';
import { type Mark, markBy, markOf, statusOf } from '../verdict/score';
import type { Settings } from '../verdict/settings';
import { shareRun } from '../verdict/shared-runs';
import { diagnose } from './diagnose';
import { type Findings, findingsOf, isOfCodeAlone } from './findings';
import { caseFailureDiagnosis, runFailureDiagnosis, typeNotes } from './messages';
import { approachOf } from './partial-marks';

export interface Graded {
  result: ExerciseResult;
  pictures: Picture[];
  /** For an answer that ran and failed: what partial marking goes by. */
  approach?: Approach;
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

export async function gradeAnswer(
  assigned: Assigned,
  compiling: Compiling,
  sandbox: Sandbox,
  context: GradingContext,
): Promise<Graded> {
  const { settings, say } = context;
  const refuse = (failure: RunFailure): Graded =>
    unrun(assigned, statusOf(failure), [runFailureDiagnosis(failure, say)]);
  const built = await compiling.program;
  if (built.failure) return refuse(built.failure);
  if (settings.typeErrors === 'fail') {
    const problems = await compiling.typeProblems;
    if (!problems) return refuse({ kind: 'tooComplex', data: {}, file: built.value.entry });
    const [first] = problems;
    if (first) return refuse({ ...first, kind: 'typeError', data: { detail: first.detail } });
  }
  const findings = await shareRun(
    context.host.services,
    digestOf(assigned.exercise.id, assigned.points, built.value.digest, settings),
    () => runAnswer(assigned, built.value, sandbox, context),
    isOfCodeAlone,
  );
  const { mark, checks, output, pictures, failing } = findings;
  const {
    diagnosis = [],
    slip,
    approach,
  } = failing ? await explainFailure(assigned, compiling.source, failing, sandbox, context) : {};
  const notes = [...findings.notes, ...typeNotes(await compiling.typeProblems, say)];
  const result = { id: assigned.exercise.id, ...mark, checks, diagnosis, notes, output, slip };
  return { result, pictures, approach };
}

async function runAnswer(
  { exercise, points }: Assigned,
  program: Program,
  sandbox: Sandbox,
  { settings, host: { services, withinCpuLimit }, say, listener }: GradingContext,
): Promise<Findings> {
  const { id, manifest } = exercise;
  const key = await services.key(id);
  const examination = await examine(program, exercise, key, sandbox, { ...settings, say });
  const mark = markOf(examination, manifest, points);
  listener?.onVerdict({ id, ...mark });
  return findingsOf(examination, mark, {
    manifest,
    lawFile: { ...key, withinCpuLimit },
    say,
    mistakes: () => services.mistakes(id),
  });
}

/** Searches for a slip, and says what is wrong. Both depend on the student's own text. */
async function explainFailure(
  { exercise }: Assigned,
  source: Source,
  { symptoms, causes, nearness }: NonNullable<Findings['failing']>,
  sandbox: Sandbox,
  { settings, host: { services }, say }: GradingContext,
): Promise<Pick<ExerciseResult, 'diagnosis' | 'slip'> & Pick<Graded, 'approach'>> {
  const search = settings.searches
    ? await searchForSlip(
        { exercise, key: await services.key(exercise.id), source, symptoms },
        { sandbox, services, conditions: { ...settings, say } },
      )
    : {};
  const repair = search.repair && describeRepair(search.repair, source.files);
  const isShown = !!repair && settings.hints !== 'none';
  const facts = repair && { edits: repair.places.length, isTrap: repair.isTrap, isShown };
  const diagnosis = causes ? diagnose(causes, facts) : [];
  const stop = symptoms.stopped ?? symptoms.formulaStopped;
  if (stop) diagnosis.push(caseFailureDiagnosis(stop, source.files[0].path, say, isShown));
  const approach = nearness && approachOf(nearness, diagnosis, search.operations);
  if (repair) diagnosis.push(...repairDiagnosis(repair, settings.hints, say));
  const edits = settings.keepsEdits ? repair?.slip.edits : undefined;
  return { diagnosis, approach, slip: repair && { ...repair.slip, edits } };
}
