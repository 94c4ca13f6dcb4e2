import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { type Assigned, type Exercise, functionNamedBy, isOpen } from '../../core/common/exercise';
import type { ExerciseResult } from '../../core/common/results';
import type { Say } from '../../core/common/wording';
import { gradeWork, type WorkContext } from '../../core/grading/grade-work';
import type { Services } from '../../core/host';
import type { Key } from '../../core/kinds/key';
import { kindOf } from '../../core/kinds/list';
import { withSandbox } from '../../core/sandbox/sandbox';
import { COURSE_LIMITS } from '../course/build-key';
import { CourseCode, publicFunctionsOf, readSources } from '../course/course-code';
import { unluckyCheckOf } from '../course/key-audit';
import { costlyCaseOf } from '../course/solution-cost';
import { survivingEdits } from '../course/solution-edits';
import { statementOf } from '../course/statements';
import { Store } from '../host/cache';
import { Compiler } from '../host/compiler-process';
import { connectUnder } from '../host/sandbox/child-connection';
import { hostFor, type Plan } from './plan';

export interface Soundness {
  /** Why the exercise is unsound. Empty if it is sound. */
  problems: string[];
  /** What could be better, though no mark is wrong for it. */
  warnings: string[];
}

export interface VerifyOptions {
  compiler: Compiler;
  /** Whether to time the solution, audit the key and try edits too. */
  isDeep: boolean;
  /** Hears what is being done, in words. */
  onStep(step: string): void;
}

/** Proves one exercise by grading its own reference, starter and mistakes. */
export async function verifyExercise(
  assigned: Assigned,
  plan: Plan,
  services: Services,
  say: Say,
  options: VerifyOptions,
): Promise<Soundness> {
  const { exercise } = assigned;
  const problems = missingFiles(exercise, say);
  const warnings: string[] = [];
  const { isDeep, onStep } = options;
  if (isDeep && problems.length === 0) {
    onStep(say('verify.step.cost'));
    const cost = await judgeCost(exercise, plan, options, say);
    problems.push(...cost.problems);
    warnings.push(...cost.warnings);
  }
  if (problems.length > 0) return { problems, warnings };
  const onFault = (error: unknown): never => {
    throw error;
  };
  const context = {
    ...plan,
    slipCredit: undefined,
    assigned: [assigned],
    host: { ...hostFor(plan, services, say), cache: new Store() },
    say,
    onFault,
  };
  const gradeFile = (side: string, name: string): Promise<ExerciseResult> =>
    gradeOwnFile(exercise, `${side}/${exercise.id}/${name}.ts`, context);

  onStep(say('verify.step.key'));
  const key = await services.key(exercise.id);
  onStep(say('verify.step.solution'));
  const reference = await gradeFile('reference', 'solution');
  if (reference.status !== 'pass')
    problems.push(say('verify.referenceFails', { why: why(reference) }));
  const kind = kindOf(exercise.manifest);
  problems.push(...exercise.cases.flatMap((entry) => kind.verify(key.cases[entry.id], entry, say)));

  const starter = await gradeFile('exercises', 'starter');
  if (starter.score !== 0) problems.push(say('verify.starterEarns', { score: starter.score }));
  const broken = [...starter.diagnosis, ...starter.notes].find(
    ({ id }) => NOT_COMPILING.includes(id) || id.startsWith('language:'),
  );
  if (broken) problems.push(say('verify.starterBroken', { ...broken }));

  for (const name of Object.keys(exercise.hints)) {
    onStep(say('verify.step.mistake', { name }));
    const result = await gradeFile('reference', `mistakes/${name}`);
    if (result.score === result.maxScore) problems.push(say('verify.mistakePasses', { name }));
    else if (result.status !== 'fail')
      warnings.push(say('verify.mistakeStops', { name, why: why(result) }));
    else if (!result.diagnosis.some(({ id }) => id === `mistake:${name}`)) {
      warnings.push(say('verify.mistakeUnrecognised', { name, id: result.diagnosis[0].id }));
    }
  }
  if (!isDeep || problems.length > 0) return { problems, warnings };
  const deep = await judgeKeyAndCases(exercise, key, plan, options, say);
  return { problems: deep.problems, warnings: [...warnings, ...deep.warnings] };
}

// Under this many draws a batch is unusually small, and its author should know what is then missed.
const FEW_DRAWS = 10_000;

/** Whether a batch of the solution fits in the time that a student has, and how much it can see. */
async function judgeCost(
  exercise: Exercise,
  plan: Plan,
  { compiler }: VerifyOptions,
  say: Say,
): Promise<Soundness> {
  const { limits } = plan.settings;
  const costly = await costlyCaseOf(
    exercise,
    new CourseCode(exercise, compiler),
    connectUnder(plan.isolation),
    limits,
  );
  const { draws = Infinity } = exercise.manifest;
  const size = costly?.fitting ?? draws;
  // As for the kinds' own batches: an error of 3/√size in a CDF stands out at 6σ.
  const isFew = size < FEW_DRAWS && kindOf(exercise.manifest).calling.batchSize >= FEW_DRAWS;
  const reach = isFew ? [say('verify.fewDraws', { size, error: 3 / Math.sqrt(size) })] : [];
  if (!costly) return { problems: [], warnings: reach };
  const text = say('verify.costly', { ...costly, id: costly.entry.id, limit: limits.cpuSeconds });
  return costly.isOverLimit
    ? { problems: [text], warnings: reach }
    : { problems: [], warnings: [text, ...reach] };
}

/** Whether the key is a fair sample, and whether the cases let a slip through. */
function judgeKeyAndCases(
  exercise: Exercise,
  key: Key,
  plan: Plan,
  { compiler, onStep }: VerifyOptions,
  say: Say,
): Promise<Soundness> {
  const code = new CourseCode(exercise, compiler);
  return withSandbox(connectUnder(plan.isolation), COURSE_LIMITS, async (sandbox) => {
    onStep(say('verify.step.audit'));
    const unlucky = await unluckyCheckOf(
      exercise,
      await code.answer('solution'),
      key,
      sandbox,
      say,
    );
    if (unlucky) {
      const { entry, check } = unlucky;
      const data = {
        id: entry.id,
        pValue: check.pValue,
        seed: (exercise.manifest.keySeed ?? 0) + 1,
      };
      return {
        problems: [say(check.id === 'starts' ? 'verify.startsDiffer' : 'verify.unluckyKey', data)],
        warnings: [],
      };
    }
    // In an open problem, other methods are meant to pass.
    if (isOpen(exercise.manifest)) return { problems: [], warnings: [] };
    onStep(say('verify.step.edits'));
    const survivors = await survivingEdits(exercise, code, key, { compiler, sandbox, say });
    return { problems: [], warnings: survivors.map((one) => say('verify.editPasses', { ...one })) };
  });
}

const NOT_COMPILING = [
  'syntax',
  'forbidden-import',
  'missing-import',
  'missing-export',
  'type-error',
];

function why({ checks, diagnosis }: ExerciseResult): string {
  const failed = checks.find(({ passed }) => !passed);
  if (failed) return `${failed.id} (${failed.case}): ${failed.message}`;
  const [{ file, line, message }] = diagnosis;
  return `${[file, line].filter(Boolean).join(':')}: ${message}`;
}

function missingFiles(exercise: Exercise, say: Say): string[] {
  const { folder, referenceFolder, hints, cases } = exercise;
  if (referenceFolder === undefined) return [say('verify.noReference')];
  const mistakes = join(referenceFolder, 'mistakes');
  const unhinted = (existsSync(mistakes) ? readdirSync(mistakes) : [])
    .filter((file) => file.endsWith('.ts') && !Object.hasOwn(hints, file.slice(0, -'.ts'.length)))
    .map((file) => say('verify.noHint', { file }));
  const hasHiddenFunctions = existsSync(join(referenceFolder, 'functions.ts'));
  const lacksFunctions =
    !publicFunctionsOf(exercise, readSources(exercise)) &&
    cases.some(
      ({ params, hidden }) =>
        Object.values(params).some(functionNamedBy) && !(hidden && hasHiddenFunctions),
    );
  return [
    ...(lacksFunctions ? [say('verify.noFile', { file: 'functions.ts' })] : []),
    ...(statementOf(folder, say.language)
      ? []
      : [say('verify.noFile', { file: 'statement.en.md' })]),
    ...(existsSync(join(folder, 'starter.ts'))
      ? []
      : [say('verify.noFile', { file: 'starter.ts' })]),
    ...unhinted,
  ];
}

async function gradeOwnFile(
  exercise: Exercise,
  path: string,
  context: WorkContext,
): Promise<ExerciseResult> {
  const work = {
    files: readSources(exercise),
    answers: { [exercise.id]: { path, notes: [] } },
    notes: [],
  };
  const [{ result }] = await gradeWork(work, context);
  return result;
}
