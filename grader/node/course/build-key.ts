import { UsageError } from '../../core/common/errors';
import type { Case, Exercise } from '../../core/common/exercise';
import { defaultLimits, type Limits } from '../../core/common/limits';
import { type CaseLaws, lawsOf } from '../../core/kinds/case-laws';
import type { Key } from '../../core/kinds/key';
import { kindOf } from '../../core/kinds/list';
import { CaseRunner, runFailureOf } from '../../core/sandbox/case-runner';
import type { Runner } from '../../core/sandbox/sandbox';
import type { Values } from '../../core/sandbox/task';
import type { Compiler } from '../host/compiler-process';
import { CourseCode, unsound } from './course-code';

/** The instructor's code runs under these, so that a key does not depend on an assignment's. */
export const COURSE_LIMITS: Limits = { ...defaultLimits, cpuSeconds: 120 };

/** The reference's streams. No student's stream has this seed, whatever seed a run is given. */
export const KEY_SEED = '\0key';

export interface KeyRequest {
  exercise: Exercise;
  withHidden: boolean;
  /** Multiplies the reference's runs, where precision depends on them. */
  depth: number;
  seed?: string;
}

export async function buildKey(
  request: KeyRequest,
  compiler: Compiler,
  runner: Runner,
): Promise<Key> {
  const { exercise, withHidden, depth } = request;
  const seed = request.seed ?? `${KEY_SEED}${exercise.manifest.keySeed ?? ''}`;
  const kind = kindOf(exercise.manifest);
  const code = new CourseCode(exercise, compiler);
  const answer = await code.answer('solution');
  const key = await keyWith({}, code, withHidden);
  const shown = { answer, functions: key.functions.public };
  const hidden = key.functions.hidden ? { answer, functions: key.functions.hidden } : shown;
  for (const entry of exercise.cases.filter((one) => withHidden || !one.hidden)) {
    const instance = entry.hidden ? hidden : shown;
    const caseRunner = new CaseRunner(
      runner,
      instance,
      seed,
      exercise.manifest,
      entry,
      kind.calling,
    );
    const laws = validatedLaws(exercise, key, entry);
    const failure = await runFailureOf(async () => {
      const formulas: Record<string, Values> = {};
      for (const formula of exercise.manifest.formulas ?? []) {
        formulas[formula.name] = await caseRunner.call(formula.name, formula);
      }
      const ofKind = await kind.buildKey(caseRunner, { key, laws, formulas, depth });
      key.cases[entry.id] = { formulas, ...ofKind };
    });
    if (failure) throw unsound(exercise, failure);
  }
  // A key is stored as JSON, which would turn these into null.
  JSON.stringify(key.cases, (field, value: unknown) => {
    if (typeof value !== 'number' || Number.isFinite(value)) return value;
    throw new UsageError('config.notFinite', { id: exercise.id, field });
  });
  return key;
}

/** A key of these cases, with the exercise's laws and functions compiled. */
export async function keyWith(
  cases: Key['cases'],
  code: CourseCode,
  withHidden: boolean,
): Promise<Key> {
  return { cases, laws: await code.laws(), functions: await code.functions(withHidden) };
}

export function validatedLaws(exercise: Exercise, key: Key, entry: Case): CaseLaws {
  try {
    const laws = lawsOf(key, entry);
    for (const law of [laws.law, laws.proposal]) {
      if (law !== undefined && typeof law?.contains !== 'function')
        throw new TypeError('not a Law');
    }
    return laws;
  } catch (error) {
    const file = `exercises/${exercise.id}/law.ts`;
    throw unsound(exercise, { kind: 'threw', data: { detail: String(error) }, file });
  }
}
