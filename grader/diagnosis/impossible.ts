import { findPoint } from '../cells/project';
import { failureOf } from '../checks/failures';
import type { Observation } from '../checks/observation';
import { isScalarLaw } from '../laws/law';
import type { Clue, Sight } from './clue';
import { firstPoints } from './points';

// Enough for a share to two digits. A rarer value is only shown.
const COUNTED = 20_000;
const LEAST_COUNT = 20;

/** A draw that is not finite if there is one, or else one that the law cannot give. */
export function impossibleClue(observations: Observation[]): Clue | undefined {
  const failing = observations.filter((one) => failureOf(one, 'support'));
  const on = failing.find((one) => !failureOf(one, 'support')!.data.isFinite) ?? failing.at(0);
  return on && clueOf(on);
}

function clueOf(on: Observation): Clue {
  const { point, isFinite, uniforms } = failureOf(on, 'support')!.data as {
    point: number[];
    isFinite: boolean;
    uniforms?: number[];
  };
  const { law } = on.draws!;
  const first = firstPoints(on.draws!.first, COUNTED);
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
  if (count >= LEAST_COUNT) {
    seen.push({ key: 'diagnosis-seen.impossibleShare', figures: { share: count / first.count } });
  }
  if (!isFinite) return { id: 'not-finite', on, seen, terms: { isNaN: point.some(Number.isNaN) } };
  const id =
    isCount(on.key.draws!.examples) && !point.every(Number.isInteger)
      ? 'not-whole'
      : 'outside-support';
  return { id, on, seen, terms: { isVector: point.length > 1 } };
}

/** Whether these are whole numbers that mostly follow one another, unlike those of a table. */
function isCount(examples: number[]): boolean {
  const values = new Set(examples);
  const followed = [...values].filter((value) => values.has(value + 1)).length;
  return examples.every(Number.isInteger) && 2 * followed >= values.size - 1;
}
