import { failureOf, firstFailure } from '../../observation';
import type { Cause, Evidence } from '../../shared/cause';
import type { Pile } from '../checks/atoms';
import type { SamplerObservation } from '../examine-draws';

// Errors at one value or past one end, too rare for a description of the first batch to find.

// Descriptions that a pile or an edge makes more exact.
const VAGUER = ['clamped', 'tails-light', 'wrong-shape'];
// If one of these fails, more is wrong than a few rare values.
const BROAD_CHECKS = ['ks', 'reference', 'joint'];

/** What both checks say of the values that came too often, among `size` draws. */
type Piled = { piles: Pile[]; size: number };

/** What the checks `atoms` and `edges` saw, if it says more than `described` does. */
export function rareValuesCause(
  observations: SamplerObservation[],
  described: Cause,
): Cause | undefined {
  const on = firstFailure(observations, 'atoms', 'edges')?.on;
  if (!on || firstFailure(observations, ...BROAD_CHECKS)) return undefined;
  const isAlone = !firstFailure(observations, 'chi-square', 'moments', 'tails', 'stratified');
  if (!isAlone && !VAGUER.includes(described.id)) return undefined;

  const edge = failureOf(on, 'edges')?.data;
  const { piles = [], size } =
    ([edge, on.checks.find(({ id }) => id === 'atoms')?.data] as (Piled | undefined)[]).find(
      (data) => data?.piles.length,
    ) ?? {};
  if (piles.length === 0) {
    if (!edge?.isScalar)
      return edge && { id: 'tail-cut', on, seen: [{ phrase: 'diagnosis-seen.stopsShort' }] };
    // The check may not have drawn as many values as the description did.
    if (described.id === 'clamped') return undefined;
    // The law cut at that edge was tried, and did not fit: this is an approximation.
    if (!isAlone && described.id === 'tails-light') return undefined;
    return { id: 'tail-cut', on, seen: [{ phrase: 'diagnosis-seen.neverBeyond', figures: edge }] };
  }
  const shown = piles.slice(0, 2).sort((left, right) => left.value - right.value);
  const seen: Evidence = {
    phrase: 'diagnosis-seen.piles',
    figures: {
      count: shown.reduce((total, { count }) => total + count, 0),
      size,
      value: shown[0].value,
      other: shown.at(-1)!.value,
      hasTwo: shown.length > 1,
    },
    coordinate: on.key.draws.vector ? shown[0].coordinate + 1 : undefined,
  };
  return { id: shown.every((pile) => isAtEnd(pile, on)) ? 'clamped' : 'pile-up', on, seen: [seen] };
}

function isAtEnd({ coordinate, value }: Pile, { draws }: SamplerObservation): boolean {
  const { values, dimension } = draws.first;
  const own = values.filter((_, at) => at % dimension === coordinate);
  return own.every((other) => other >= value) || own.every((other) => other <= value);
}
