import type { Manifest } from '../common/exercise';
import type { Criterion } from '../common/results';
import { isFailed } from '../kinds/check';
import { fingerprintOf, matchesFingerprints } from '../kinds/formulas/checks';
import type { CaseBehaviour } from '../kinds/kind';
import { kindOf } from '../kinds/list';
import type { Observation } from '../kinds/observation';

/** How an answer behaves, by case id. It is plain JSON and holds no code. */
export type Behaviour = Record<string, CaseBehaviour>;

export function behaviourOf(observations: Observation[], manifest: Manifest): Behaviour {
  return Object.fromEntries(
    observations.map((observation): [string, CaseBehaviour] => {
      const failures = observation.checks.filter(isFailed);
      const returned = Object.entries(observation.formulas);
      const behaviour = {
        failed: [...new Set(failures.map(({ id }) => id))],
        lost: [...new Set(failures.map(({ criterion }) => criterion))],
        formulas: Object.fromEntries(
          returned.map(([name, values]) => [name, fingerprintOf(values)]),
        ),
        ...kindOf(manifest).mistakes.behaviourOf(observation),
      };
      return [observation.case.id, behaviour];
    }),
  );
}

export interface MistakeMatch<M> {
  mistake: M;
  /** The criteria whose loss it accounts for. */
  explains: Criterion[];
  /** Whether the answer loses no criterion that the mistake keeps. */
  isAll: boolean;
}

// A fault in one of these usually drags down those after it.
const CAUSAL_ORDER: Criterion[] = ['law', 'estimate', 'method', 'goal', 'interval', 'formulas'];

/** The known mistake that behaves as the answer does on all these cases, if there is one. */
export function matchMistake<M extends { behaviour: Behaviour }>(
  observations: Observation[],
  mistakes: M[],
  manifest: Manifest,
): MistakeMatch<M> | undefined {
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
): { explains: Criterion[]; isAll: boolean; differences: number } | undefined {
  const known = observations.map((one) => behaviour[one.case.id]);
  // The mistake crashed on a case that the answer got through.
  if (known.some((one) => one === undefined)) return undefined;
  const failures = observations.flatMap(({ checks }) => checks.filter(isFailed));
  const lost = CAUSAL_ORDER.filter((id) => failures.some(({ criterion }) => criterion === id));
  const broken = CAUSAL_ORDER.filter((id) => known.some((one) => one.lost.includes(id)));
  const { mistakes: rules } = kindOf(manifest);
  const agrees = (criterion: Criterion): boolean =>
    observations.every((one, index) =>
      criterion === 'formulas'
        ? matchesFingerprints(one, known[index].formulas, manifest.formulas ?? [])
        : rules.matches(criterion, one, known[index]),
    );

  const shows = (checks: string[]): boolean[] => [
    failures.some(({ id }) => checks.includes(id)),
    known.some(({ failed }) => failed.some((id) => checks.includes(id))),
  ];
  const differs = (checks: string[]): boolean => new Set(shows(checks)).size > 1;
  if (!broken.includes(lost[0]) || rules.symptoms(lost[0]).some(differs)) return undefined;
  // The same slip may be made in a sampler and not in its formulas, or the other way round.
  const needed = lost[0] === 'formulas' ? broken : broken.filter((id) => id !== 'formulas');
  if (lost[0] === 'formulas' && broken.length > 1) return undefined;
  if (!needed.every(agrees)) return undefined;

  const others = [...new Set([...lost, ...broken])].filter((id) => !needed.includes(id));
  const alike = others.filter((id) => broken.includes(id) && agrees(id));
  const explains = [...needed, ...alike];
  const isAll = lost.every((id) => broken.includes(id));
  return { explains, isAll, differences: others.length - alike.length };
}
