import { digestOf } from '../common/digest';
import type { Assigned } from '../common/exercise';
import type { RunFailure } from '../common/run-failure';
import type { Program } from '../compiler/program';
import type { Sandbox } from '../sandbox/sandbox';
import { type Conditions, examine } from '../verdict/run-cases';
import { markOf } from '../verdict/score';
import { shareRun } from '../verdict/shared-runs';
import { type Findings, findingsOf, isOfCodeAlone } from './findings';
import type { Compiling, GradingContext } from './grade-answer';

/** What became of some code: it was refused, or it ran. */
export type Run =
  | { refusal: RunFailure; findings?: undefined }
  | { findings: Findings; program: Program; refusal?: undefined };

export async function runCode(
  assigned: Assigned,
  compiling: Omit<Compiling, 'source'>,
  sandbox: Sandbox,
  context: GradingContext,
): Promise<Run> {
  const { settings, host } = context;
  const built = await compiling.program;
  if (built.failure) return { refusal: built.failure };
  const program = built.value;
  if (settings.typeErrors === 'fail') {
    const problems = await compiling.typeProblems;
    if (!problems) return { refusal: { kind: 'tooComplex', data: {}, file: program.entry } };
    const [first] = problems;
    if (first) return { refusal: { ...first, kind: 'typeError', data: { detail: first.detail } } };
  }
  const findings = await shareRun(
    host.services,
    digestOf(assigned.exercise.id, assigned.points, program.digest, settings),
    () => runProgram(assigned, program, {}, sandbox, context),
    isOfCodeAlone,
  );
  return { findings, program };
}

export async function runProgram(
  { exercise, points }: Assigned,
  program: Program,
  changed: Partial<Conditions>,
  sandbox: Sandbox,
  { settings, host: { services, withinCpuLimit }, say, listener }: GradingContext,
): Promise<Findings> {
  const { id, manifest } = exercise;
  const key = await services.key(id);
  const examination = await examine(program, exercise, key, sandbox, {
    ...settings,
    ...changed,
    say,
  });
  const mark = markOf(examination, manifest, points);
  listener?.onVerdict({ id, ...mark });
  return findingsOf(examination, mark, {
    manifest,
    lawFile: { ...key, withinCpuLimit },
    say,
    mistakes: () => services.mistakes(id),
  });
}
