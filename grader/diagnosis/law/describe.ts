import type { Clue } from '../clue';
import { lineClue, movedClue } from './affine';
import { endsClue, signClue } from './ends';
import { type Margin, marginOf } from './margin';
import { misreadClue, wrongParameterClue } from './parameters';
import type { Sample } from './sample';
import { shapeClue } from './shape';
import { gapClue, pileClue, spikeClue } from './spikes';
import {
  alternatingClue,
  boundedClue,
  equalCoordinatesClue,
  overrunClue,
  recurrenceClue,
} from './structure';
import { dependenceClue, swapClue } from './vectors';

export interface Description {
  clue: Clue;
  /** Whether the clue accounts for the whole law of the values, and not for one feature of it. */
  isComplete: boolean;
}

type Hypothesis = (margins: Margin[]) => Clue | undefined;

const isDiscrete = (margins: Margin[]): boolean => margins.every((one) => one.expected.isDiscrete);

const isBounded = (margins: Margin[]): boolean =>
  margins.every(({ expected: { law } }) => law?.density && Number.isFinite(law.high - law.low));

/** Where several fit, the first says most about the cause. */
const COMPLETE: Hypothesis[] = [
  (margins) => (isDiscrete(margins) ? movedClue(margins, 'shifted') : undefined),
  misreadClue,
  (margins) => (isDiscrete(margins) ? undefined : movedClue(margins, 'shifted')),
  (margins) => movedClue(margins, 'mirrored'),
  (margins) => movedClue(margins, 'scaled'),
  (margins) => movedClue(margins, 'stretched'),
  (margins) => movedClue(margins, 'negated'),
  // A flat law that is cut is also that law squeezed, which is the likelier slip.
  (margins) => (isBounded(margins) && !signClue(margins) ? lineClue(margins) : undefined),
  endsClue,
  spikeClue,
  wrongParameterClue,
  lineClue,
];

const PARTIAL: Hypothesis[] = [
  pileClue,
  overrunClue,
  alternatingClue,
  signClue,
  gapClue,
  boundedClue,
  recurrenceClue,
];

function firstClue(hypotheses: Hypothesis[], margins: Margin[]): Clue | undefined {
  for (const hypothesis of hypotheses) {
    const clue = hypothesis(margins);
    if (clue) return clue;
  }
  return undefined;
}

// Past these, one more wrong coordinate adds nothing to a message.
const MOST_COORDINATES = 10;

/** How the samples of all cases differ from their laws. Undefined if none fails. */
export function describeLaw(all: Sample[]): Description | undefined {
  // Figures come from the first failing case, and those of a law with one value say least.
  const varies = ({ key }: Sample): boolean =>
    key.reference.viewWeights[0].filter(Boolean).length > 1;
  const samples = [...all.filter(varies), ...all.filter((sample) => !varies(sample))];
  const failing = samples.find(({ fails }) => fails);
  if (!failing) return undefined;
  const equal = equalCoordinatesClue(failing);
  if (equal) return { clue: equal, isComplete: true };
  const { dimension } = failing.points;
  const alike = samples.filter(({ points }) => points.dimension === dimension);
  const byCoordinate = Array.from({ length: Math.min(dimension, MOST_COORDINATES) }, (_, index) =>
    alike.map((sample) => marginOf(sample, index)),
  );
  const wrong = byCoordinate.filter((margins) => margins.some(({ fails }) => fails));
  if (wrong.length === 0) {
    const margin = byCoordinate[0].find(({ sample }) => sample === failing)!;
    const clue = dimension > 1 ? dependenceClue(failing) : shapeClue(margin);
    return { clue, isComplete: dimension > 1 };
  }
  const [margins] = wrong;
  const complete = swapClue(byCoordinate) ?? firstClue(COMPLETE, margins);
  if (complete) return { clue: complete, isComplete: true };
  const clue = firstClue(PARTIAL, margins) ?? shapeClue(margins.find(({ fails }) => fails)!);
  return { clue, isComplete: false };
}
