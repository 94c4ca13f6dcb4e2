import type { Case, Exercise } from '../../core/common/exercise';
import type { Say } from '../../core/common/wording';
import type { Program } from '../../core/compiler/program';
import type { Check } from '../../core/kinds/check';
import type { Key } from '../../core/kinds/key';
import { kindOf } from '../../core/kinds/list';
import { Sandbox } from '../../core/sandbox/sandbox';
import { examine } from '../../core/verdict/run-cases';
import { KEY_SEED } from './build-key';

// A key that is within this of the truth leaves a right answer's test over 6σ from failing, and its
// screening adds the rest. About one exercise in 500 has a key beyond it.
const UNLUCKY = 1e-4;

/** The worst disagreement between the key and a larger sample of the solution, if chance is no cause. */
export async function unluckyCheckOf(
  exercise: Exercise,
  solution: Program,
  key: Key,
  sandbox: Sandbox,
  say: Say,
): Promise<{ entry: Case; check: Check } | undefined> {
  const { comparedWithKey = [] } = kindOf(exercise.manifest);
  if (comparedWithKey.length === 0) return undefined;
  const conditions = {
    seed: `${KEY_SEED} audit`,
    thorough: 'audit',
    revealHiddenCases: true,
    say,
  } as const;
  const { observations } = await examine(solution, exercise, key, sandbox, conditions);
  return observations
    .flatMap((one) => one.checks.map((check) => ({ entry: one.case, check })))
    .filter(({ check }) => comparedWithKey.includes(check.id) && check.pValue! < UNLUCKY)
    .sort((left, right) => left.check.pValue! - right.check.pValue!)
    .at(0);
}
