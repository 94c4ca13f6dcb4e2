import { FIT_CHECKS } from '../../checks/failures';
import type { Observation } from '../../checks/observation';
import type { Manifest } from '../../course/exercise';
import type { Criterion } from '../../results/results';
import type { Behaviour } from '../behaviour';
import { COMPARISONS } from './compare';

export interface Match<M> {
  mistake: M;
  /** The criteria whose loss it accounts for. */
  explains: Criterion[];
}

// A fault in one of these usually drags down those after it.
const CAUSAL_ORDER: Criterion[] = ['law', 'estimate', 'method', 'interval', 'formulas'];
// What these see is in no sketch, so the answer and the mistake must both fail them or neither.
const SYMPTOMS = ['resolution', 'independence', 'last-candidate'];

/** The known mistake that behaves as the answer does on all these cases, if there is one. */
export function matchMistake<M extends { behaviour: Behaviour }>(
  observations: Observation[],
  mistakes: M[],
  manifest: Manifest,
): Match<M> | undefined {
  const matches = mistakes.flatMap((mistake) => {
    const match = compare(observations, mistake.behaviour, manifest);
    return match ? [{ mistake, ...match }] : [];
  });
  return matches.sort((left, right) => left.differences - right.differences).at(0);
}

function compare(
  observations: Observation[],
  behaviour: Behaviour,
  manifest: Manifest,
): { explains: Criterion[]; differences: number } | undefined {
  const known = observations.map((one) => behaviour[one.case.id]);
  // The mistake crashed on a case that the answer got through.
  if (known.some((one) => one === undefined)) return undefined;
  const failures = observations.flatMap(({ findings }) => findings.filter(({ passed }) => !passed));
  const lost = CAUSAL_ORDER.filter((id) => failures.some(({ criterion }) => criterion === id));
  const broken = CAUSAL_ORDER.filter((id) => known.some((one) => one.lost.includes(id)));
  const agrees = (criterion: Criterion): boolean =>
    observations.every((one, index) => COMPARISONS[criterion](one, known[index], manifest));

  const shows = (checks: string[]): boolean[] => [
    failures.some(({ id }) => checks.includes(id)),
    known.some(({ failed }) => failed.some((id) => checks.includes(id))),
  ];
  const differs = (checks: string[]): boolean => new Set(shows(checks)).size > 1;
  if (!broken.includes(lost[0]) || SYMPTOMS.some((check) => differs([check]))) return undefined;
  if (lost[0] === 'law' && differs(FIT_CHECKS)) return undefined;
  // The same slip may be made in a sampler and not in its formulas, or the other way round.
  const needed = lost[0] === 'formulas' ? broken : broken.filter((id) => id !== 'formulas');
  if (lost[0] === 'formulas' && broken.length > 1) return undefined;
  if (!needed.every(agrees)) return undefined;

  const others = [...new Set([...lost, ...broken])].filter((id) => !needed.includes(id));
  const alike = others.filter((id) => broken.includes(id) && agrees(id));
  return { explains: [...needed, ...alike], differences: others.length - alike.length };
}
