import { findPoint } from '../cells/project';
import type { Observation } from '../checks/observation';
import { isScalarLaw } from '../laws/law';
import type { Clue, Sight } from './clue';
import { failureOf } from './failures';

/** A draw that is not finite if there is one, or else one that the law cannot give. */
export function impossibleClue(observations: Observation[]): Clue | undefined {
  const clues = observations.flatMap((on) => (failureOf(on, 'support') ? [clueOf(on)] : []));
  return clues.find(({ id }) => id === 'not-finite') ?? clues.at(0);
}

function clueOf(on: Observation): Clue {
  const { point, isFinite, uniforms } = failureOf(on, 'support')!.data as {
    point: number[];
    isFinite: boolean;
    uniforms?: number[];
  };
  const { first, law } = on.draws!;
  let count = 0;
  findPoint(first, (one) => {
    const isOutside = (): boolean =>
      !!law && !(isScalarLaw(law) ? law.contains(one[0]) : law.contains(one));
    if (!one.every(Number.isFinite) || isOutside()) count++;
    return false;
  });
  const figures = { point, isFinite, uniforms: uniforms?.length ? uniforms : undefined };
  const seen: Sight[] = [
    { key: 'diagnosis-seen.impossible', figures: { ...figures, count: uniforms?.length } },
  ];
  if (count > 1) {
    seen.push({ key: 'diagnosis-seen.impossibleShare', figures: { share: count / first.count } });
  }
  if (!isFinite) return { id: 'not-finite', on, seen, terms: { isNaN: point.some(Number.isNaN) } };
  const isWhole = on.key.draws!.examples.every(Number.isInteger);
  const id = isWhole && !point.every(Number.isInteger) ? 'not-whole' : 'outside-support';
  return { id, on, seen, terms: { isVector: point.length > 1 } };
}
