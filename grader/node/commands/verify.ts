import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { type Assigned, type Exercise, functionNamedBy } from '../../core/common/exercise';
import type { ExerciseResult } from '../../core/common/results';
import type { Say } from '../../core/common/wording';
import { gradeWork, type WorkContext } from '../../core/grading/grade-work';
import type { Services } from '../../core/host';
import { kindOf } from '../../core/kinds/list';
import { readSources } from '../course/course-code';
import { statementOf } from '../course/statements';
import { Store } from '../host/cache';
import { hostFor, type Plan } from './plan';

export interface Soundness {
  /** Why the exercise is unsound. Empty if it is sound. */
  problems: string[];
  /** What could be better, though no mark is wrong for it. */
  warnings: string[];
}

/** Proves one exercise by grading its own reference, starter and mistakes. */
export async function verifyExercise(
  assigned: Assigned,
  plan: Plan,
  services: Services,
  say: Say,
): Promise<Soundness> {
  const { exercise } = assigned;
  const problems = missingFiles(exercise, say);
  if (problems.length > 0) return { problems, warnings: [] };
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

  const reference = await gradeFile('reference', 'solution');
  if (reference.status !== 'pass')
    problems.push(say('verify.referenceFails', { why: why(reference) }));
  const key = await services.key(exercise.id);
  const kind = kindOf(exercise.manifest);
  problems.push(...exercise.cases.flatMap((entry) => kind.verify(key.cases[entry.id], entry, say)));

  const starter = await gradeFile('exercises', 'starter');
  if (starter.score !== 0) problems.push(say('verify.starterEarns', { score: starter.score }));
  const broken = [...starter.diagnosis, ...starter.notes].find(({ id }) =>
    NOT_COMPILING.includes(id),
  );
  if (broken) problems.push(say('verify.starterBroken', { ...broken }));

  const warnings: string[] = [];
  for (const name of Object.keys(exercise.hints)) {
    const result = await gradeFile('reference', `mistakes/${name}`);
    if (result.score === result.maxScore) problems.push(say('verify.mistakePasses', { name }));
    else if (result.status !== 'fail')
      warnings.push(say('verify.mistakeStops', { name, why: why(result) }));
    else if (!result.diagnosis.some(({ id }) => id === `mistake:${name}`)) {
      warnings.push(say('verify.mistakeUnrecognised', { name, id: result.diagnosis[0].id }));
    }
  }
  return { problems, warnings };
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

function missingFiles({ folder, referenceFolder, hints, cases }: Exercise, say: Say): string[] {
  if (referenceFolder === undefined) return [say('verify.noReference')];
  const mistakes = join(referenceFolder, 'mistakes');
  const unhinted = (existsSync(mistakes) ? readdirSync(mistakes) : [])
    .filter((file) => file.endsWith('.ts') && !Object.hasOwn(hints, file.slice(0, -'.ts'.length)))
    .map((file) => say('verify.noHint', { file }));
  const hasFunctions = (within: string): boolean => existsSync(join(within, 'functions.ts'));
  const lacksFunctions = cases.some(
    ({ params, hidden }) =>
      Object.values(params).some(functionNamedBy) &&
      !(hidden ? [folder, referenceFolder] : [folder]).some(hasFunctions),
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
