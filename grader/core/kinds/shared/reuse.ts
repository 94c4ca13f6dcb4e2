import type { Criterion } from '../../common/results';
import { runFailureOf } from '../../sandbox/case-runner';
import { symbolOf } from '../case-label';
import { type Check, isFailed } from '../check';
import type { Remark } from '../kind';
import { firstFailure, meets, type Observation } from '../observation';
import { decide, type Experiment } from '../stages';
import type { Cause } from './cause';

// Each run loads the answer's module anew. So a table that is kept from a call with other
// parameters only shows in a run that makes such calls first.

/**
 * Adds the check `reuse` to the first and the last case, each run after calls at the others'
 * parameters. `begin` gives an experiment whose checks say whether the results are still right.
 */
export async function examineReuse<O extends Observation>(
  observations: O[],
  criterion: Criterion,
  begin: (observation: O, others: O[]) => Experiment,
): Promise<Remark[]> {
  if (observations.length < 2 || !observations.every((one) => meets(one, criterion))) return [];
  for (const observation of [observations[0], observations.at(-1)!]) {
    const others = observations.filter((one) => one !== observation);
    const check = await reuseCheck(criterion, () => begin(observation, others));
    if (!check) continue;
    observation.checks.push(check);
    const data = { label: observation.label };
    if (isFailed(check)) return [{ id: 'stale-state', phrase: 'notes.staleState', data }];
  }
  return [];
}

async function reuseCheck(
  criterion: Criterion,
  begin: () => Experiment,
): Promise<Check | undefined> {
  const common = { id: 'reuse', criterion, data: {} };
  const asOne = (experiment: Experiment): Experiment => ({
    extend: (name) => experiment.extend(`after others ${name}`),
    checks() {
      const all = experiment.checks();
      if (all.some(({ violated }) => violated)) return [{ ...common, violated: true }];
      const pValues = all.flatMap(({ pValue }) => pValue ?? []);
      return [
        { ...common, pValue: Math.min(1, ...pValues.map((pValue) => pValue * pValues.length)) },
      ];
    },
  });
  let check: Check | undefined;
  const failure = await runFailureOf(async () => {
    // What is left over from other parameters is gross, so --thorough has nothing to add.
    [check] = (await decide(() => asOne(begin()), false)).checks;
  });
  if (!failure) return check;
  // Several tables at once may pass a limit that one does not.
  return ['cpu', 'memory'].includes(failure.kind) ? undefined : { ...common, violated: true };
}

export function reuseCause(observations: Observation[]): Cause | undefined {
  const on = firstFailure(observations, 'reuse')?.on;
  if (!on) return undefined;
  const names = Object.keys(on.case.params);
  const figures = { name: names.length === 1 ? symbolOf(names[0]) : undefined };
  return { id: 'stale-state', on, seen: [{ phrase: 'diagnosis-seen.afterOthers', figures }] };
}
