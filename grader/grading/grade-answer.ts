import type { Manifest } from '../common/exercise';
import type { Diagnosis, ExerciseResult, Status } from '../common/results';
import type { Attempt, RunFailure } from '../common/run-failure';
import type { Say } from '../common/wording';
import type { Assigned } from '../input/course/course';
import { generatorPictures } from '../kinds/formulas/pictures';
import type { Approach } from '../kinds/kind';
import { kindOf } from '../kinds/list';
import { fails, type Observation } from '../kinds/observation';
import type { Picture } from '../kinds/shared/plots/picture';
import type { Program, Source, TypeProblem } from '../sandbox/compile/program';
import { Sandbox } from '../sandbox/sandbox';
import { diagnose, findCauses, suspectsOf } from './diagnose';
import { examine } from './examine';
import {
  caseFailureDiagnosis,
  checkResultOf,
  examinationNotes,
  runFailureDiagnosis,
  typeNotes,
} from './messages';
import { approachOf } from './partial-marks';
import { RecentPasses } from './recent-passes';
import { type Mark, markBy, markOf, statusOf } from './score';
import type { Services, Settings } from './settings';
import { describeRepair, repairDiagnosis } from './slips/describe';
import { searchForSlip } from './slips/search';

export interface Graded {
  result: ExerciseResult;
  pictures: Picture[];
  /** For an answer that ran and failed: what partial marking goes by. */
  approach?: Approach;
}

export interface GradingContext {
  settings: Settings;
  services: Services;
  say: Say;
  listener?: GradingListener;
  /** These two are for a caller that grades many students with the same settings. */
  passes?: RecentPasses;
  repairVerdicts?: Map<string, boolean>;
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
  const run = (): Promise<Graded> =>
    runAnswer(assigned, compiling.source, built.value, sandbox, context);
  const graded = await (context.passes?.share(
    `${assigned.exercise.id} ${built.value.digest}`,
    run,
  ) ?? run());
  graded.result.notes.push(...typeNotes(await compiling.typeProblems, say));
  return graded;
}

async function runAnswer(
  { exercise, points }: Assigned,
  source: Source,
  program: Program,
  sandbox: Sandbox,
  { settings, services, say, listener, repairVerdicts }: GradingContext,
): Promise<Graded> {
  const { id, manifest } = exercise;
  const key = await services.key(id);
  const conditions = { ...settings, say };
  const examination = await examine(program, exercise, key, sandbox, conditions);
  const { observations, stopped, formulaStopped, transcript } = examination;
  const mark = markOf(examination, manifest, points);
  listener?.onVerdict({ id, ...mark });
  const isSearched = mark.status !== 'pass' && settings.searches;
  // A run failure on a hidden case says little, so what failed before it is explained first.
  const isExplained = (!stopped || stopped.secret) && observations.some(fails);
  const found = isExplained ? findCauses(observations, manifest, key) : undefined;
  const suspects = found ? suspectsOf(found) : [];
  const search = isSearched
    ? await searchForSlip(
        { exercise, key, source, examination, suspects },
        { sandbox, services, conditions, repairVerdicts },
      )
    : {};
  const repair = search.repair && describeRepair(search.repair, source.files);

  const isShown = !!repair && settings.hints !== 'none';
  const diagnosis: Diagnosis[] = [];
  if (found) {
    const mistakes = await services.mistakes(id);
    const facts = repair && {
      edits: repair.places.length,
      isTrap: repair.isTrap,
      isShown,
    };
    diagnosis.push(...diagnose(found, { manifest, mistakes, say }, facts));
  }
  const caseFailure = stopped ?? formulaStopped;
  if (caseFailure) diagnosis.push(caseFailureDiagnosis(caseFailure, program.entry, say, isShown));
  const approach =
    mark.status === 'pass' || stopped
      ? undefined
      : approachOf(examination, manifest, diagnosis, search.operations);
  if (repair) diagnosis.push(...repairDiagnosis(repair, settings.hints, say));

  const result: ExerciseResult = {
    id,
    ...mark,
    checks: observations.flatMap((observation) =>
      observation.checks.map((check) => checkResultOf(check, observation, kindOf(manifest), say)),
    ),
    diagnosis,
    notes: examinationNotes(examination, say),
    output: transcript.output || undefined,
    slip: repair && { ...repair.slip, edits: settings.keepsEdits ? repair.slip.edits : undefined },
  };
  return { result, pictures: picturesOf(manifest, observations), approach };
}

/** The pictures of one answer, the leading one first. A secret case is never drawn. */
export function picturesOf(manifest: Manifest, observations: Observation[]): Picture[] {
  const open = observations.filter((observation) => !observation.secret);
  const generator = manifest.formulas?.find((formula) => formula.picture === 'generator');
  return generator ? generatorPictures(open, generator) : kindOf(manifest).pictures(open);
}
