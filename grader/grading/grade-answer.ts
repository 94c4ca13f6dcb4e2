import type { Manifest } from '../common/exercise';
import type { Diagnosis, ExerciseResult, Status } from '../common/results';
import type { Attempt, RunFailure } from '../common/run-failure';
import type { Say } from '../common/wording';
import type { Assigned } from '../input/course/course';
import { generatorPictures } from '../kinds/formulas/pictures';
import { kindOf } from '../kinds/list';
import type { Observation } from '../kinds/observation';
import type { Picture } from '../kinds/shared/plots/picture';
import type { Program, TypeProblem } from '../sandbox/compile/program';
import type { Runner } from '../sandbox/sandbox';
import { diagnose } from './diagnose';
import { examine } from './examine';
import {
  caseFailureDiagnosis,
  checkResultOf,
  examinationNotes,
  runFailureDiagnosis,
  typeNotes,
} from './messages';
import { markBy, markOf, statusOf } from './score';
import type { Services, Settings } from './settings';

export interface Graded {
  result: ExerciseResult;
  pictures: Picture[];
}

export interface GradingContext {
  settings: Settings;
  services: Services;
  say: Say;
}

/** Both are under way in the compiler while earlier answers run. */
export interface Compiling {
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
  runner: Runner,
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
  const graded = await runAnswer(assigned, built.value, runner, context);
  graded.result.notes.push(...typeNotes(await compiling.typeProblems, say));
  return graded;
}

async function runAnswer(
  { exercise, points }: Assigned,
  program: Program,
  runner: Runner,
  { settings, services, say }: GradingContext,
): Promise<Graded> {
  const { id, manifest } = exercise;
  const key = await services.key(id);
  const examination = await examine(program, exercise, key, runner, { ...settings, say });
  const { observations, stopped, formulaStopped, transcript } = examination;
  const checks = observations.flatMap((observation) =>
    observation.checks.map((check) => checkResultOf(check, observation, kindOf(manifest), say)),
  );
  const diagnosis: Diagnosis[] = [];
  // A run failure on a hidden case says little, so what failed before it is explained first.
  if ((!stopped || stopped.secret) && checks.some(({ passed }) => !passed)) {
    const mistakes = await services.mistakes(id);
    diagnosis.push(...diagnose({ manifest, key, observations, mistakes, say }));
  }
  const caseFailure = stopped ?? formulaStopped;
  if (caseFailure) diagnosis.push(caseFailureDiagnosis(caseFailure, program.entry, say));
  const result: ExerciseResult = {
    id,
    ...markOf(examination, manifest, points),
    checks,
    diagnosis,
    notes: examinationNotes(examination, say),
    output: transcript.output || undefined,
  };
  return { result, pictures: picturesOf(manifest, observations) };
}

/** The pictures of one answer, the leading one first. A secret case is never drawn. */
export function picturesOf(manifest: Manifest, observations: Observation[]): Picture[] {
  const open = observations.filter((observation) => !observation.secret);
  const generator = manifest.formulas?.find((formula) => formula.picture === 'generator');
  return generator ? generatorPictures(open, generator) : kindOf(manifest).pictures(open);
}
