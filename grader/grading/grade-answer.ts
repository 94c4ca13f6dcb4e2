import type { Program } from '../compile/program';
import type { TypeProblem } from '../compile/requests';
import type { Assigned } from '../course/course';
import { diagnose } from '../diagnosis/diagnose';
import { type Picture, picturesOf } from '../evidence/pictures';
import { examine } from '../judge/examine';
import { markBy, markOf, statusOf } from '../judge/score';
import type { Attempt, Mishap } from '../results/mishap';
import type { Diagnosis, ExerciseResult, Status } from '../results/results';
import type { Runner } from '../sandbox/sandbox';
import type { Say } from '../wording/wording';
import {
  checkResultOf,
  examinationNotes,
  incidentDiagnosis,
  mishapDiagnosis,
  typeNotes,
} from './messages';
import type { Services } from './services';
import type { Settings } from './settings';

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
  const refuse = (mishap: Mishap): Graded =>
    unrun(assigned, statusOf(mishap), [mishapDiagnosis(mishap, say)]);
  const built = await compiling.program;
  if (built.mishap) return refuse(built.mishap);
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
    observation.findings.map((finding) => checkResultOf(finding, observation, say)),
  );
  const diagnosis: Diagnosis[] = [];
  // A mishap on a hidden case says little, so what failed before it is explained first.
  if ((!stopped || stopped.secret) && checks.some(({ passed }) => !passed)) {
    const mistakes = await services.mistakes(id);
    diagnosis.push(...diagnose({ manifest, key, observations, mistakes, say }));
  }
  const incident = stopped ?? formulaStopped;
  if (incident) diagnosis.push(incidentDiagnosis(incident, program.entry, say));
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
