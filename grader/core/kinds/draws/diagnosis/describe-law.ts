import type { Cause } from '../../shared/cause';
import { lineCause, movedCause } from './affine';
import {
  causeOn,
  clearestEvidence,
  contrastOf,
  isMainlyOffset,
  noiseOf,
  tailEvidence,
} from './contrast';
import { endsCause, signCause } from './ends';
import { chancesOf, measureCells } from './hypothesis';
import { type Marginal, marginalOf, type Sample } from './marginal';
import { misreadCause, wrongParameterCause } from './parameters';
import { gapCause, pileCause, spikeCause } from './spikes';
import {
  alternatingCause,
  boundedCause,
  equalCoordinatesCause,
  overrunCause,
  recurrenceCause,
} from './structure';
import { dependenceCause, swapCause } from './vectors';

export interface Description {
  cause: Cause;
  /** Whether the cause accounts for the whole law of the values, and not for one feature of it. */
  isComplete: boolean;
}

type Hypothesis = (marginals: Marginal[]) => Cause | undefined;

const isDiscrete = (marginals: Marginal[]): boolean =>
  marginals.every((one) => one.expected.isDiscrete);

const isBounded = (marginals: Marginal[]): boolean =>
  marginals.every(({ expected: { law } }) => law?.density && Number.isFinite(law.high - law.low));

/** Where several fit, the first says most about the cause. */
const COMPLETE: Hypothesis[] = [
  (marginals) => (isDiscrete(marginals) ? movedCause(marginals, 'shifted') : undefined),
  misreadCause,
  (marginals) => (isDiscrete(marginals) ? undefined : movedCause(marginals, 'shifted')),
  (marginals) => movedCause(marginals, 'mirrored'),
  (marginals) => movedCause(marginals, 'scaled'),
  (marginals) => movedCause(marginals, 'stretched'),
  (marginals) => movedCause(marginals, 'negated'),
  // A flat law that is cut is also that law squeezed, which is the likelier slip.
  (marginals) => (isBounded(marginals) && !signCause(marginals) ? lineCause(marginals) : undefined),
  endsCause,
  spikeCause,
  wrongParameterCause,
  lineCause,
];

const PARTIAL: Hypothesis[] = [
  pileCause,
  overrunCause,
  alternatingCause,
  signCause,
  gapCause,
  boundedCause,
  recurrenceCause,
];

function firstCause(hypotheses: Hypothesis[], marginals: Marginal[]): Cause | undefined {
  for (const hypothesis of hypotheses) {
    const cause = hypothesis(marginals);
    if (cause) return cause;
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
  const equal = equalCoordinatesCause(failing);
  if (equal) return { cause: equal, isComplete: true };
  const { dimension } = failing.points;
  const alike = samples.filter(({ points }) => points.dimension === dimension);
  const byCoordinate = Array.from({ length: Math.min(dimension, MOST_COORDINATES) }, (_, index) =>
    alike.map((sample) => marginalOf(sample, index)),
  );
  const wrong = byCoordinate.filter((marginals) => marginals.some(({ fails }) => fails));
  if (wrong.length === 0) {
    const marginal = byCoordinate[0].find(({ sample }) => sample === failing)!;
    const cause = dimension > 1 ? dependenceCause(failing) : shapeCause(marginal);
    return { cause, isComplete: dimension > 1 };
  }
  const [marginals] = wrong;
  const complete = swapCause(byCoordinate) ?? firstCause(COMPLETE, marginals);
  if (complete) return { cause: complete, isComplete: true };
  const cause = firstCause(PARTIAL, marginals) ?? shapeCause(marginals.find(({ fails }) => fails)!);
  return { cause, isComplete: false };
}

// Centres and spreads this close are right, as far as a description of the shape goes.
const ABOUT_RIGHT = 0.04;
// Up to this many values, a law is a table and has no shape to speak of.
const TABLE = 8;

/** When no exact account fits: the main way in which the values differ from the law. */
export function shapeCause(marginal: Marginal): Cause {
  const { expected } = marginal;
  const cause = (id: string, terms?: Cause['terms']): Cause =>
    causeOn(marginal, id, [clearestEvidence(marginal)], terms);
  if (isEquiprobable(marginal)) return cause('uneven-frequencies');
  if (expected.isDiscrete && expected.atoms.length <= TABLE) return cause('wrong-frequencies');

  const contrast = contrastOf(marginal);
  const { offset, stretch } = contrast;
  const tolerance = Math.max(ABOUT_RIGHT, noiseOf(marginal, contrast));
  const tails = tailsCause(marginal);
  if (Math.max(Math.abs(offset), Math.abs(stretch)) < tolerance) {
    return tails ?? cause('wrong-shape', { isDiscrete: expected.isDiscrete });
  }
  // If the middle half of the values is far less off than their spread, the tails are to blame.
  const middle = contrastOf(marginal, true);
  const isInTails = Math.abs(middle.offset) < 0.1 && middle.stretch / stretch < 1 / 3;
  if (tails && isInTails && !expected.isDiscrete) return tails;
  if (isMainlyOffset(contrast)) return cause('off-centre', { isHigh: offset > 0 });
  return cause(stretch > 0 ? 'too-spread' : 'too-concentrated');
}

function isEquiprobable({ expected: { law, isDiscrete } }: Marginal): boolean {
  const atoms = law?.atoms ?? [];
  const isAsFirst = ({ probability }: (typeof atoms)[number]): boolean =>
    Math.abs(probability - atoms[0].probability) < 1e-12;
  return isDiscrete && atoms.length > 2 && atoms.every(isAsFirst);
}

function tailsCause(marginal: Marginal): Cause | undefined {
  const { cells, expected } = marginal;
  const { law } = expected;
  if (law && Number.isFinite(law.high - law.low)) return undefined;
  const checks = measureCells(cells[0], chancesOf(cells[0], expected.cdf), expected.sampleSize);
  const { feature, tooHigh } = checks.find(({ id }) => id === 'moments')?.data ?? {};
  // One tail too heavy and the other too light is a matter of shape.
  if (feature === 'skew') return undefined;
  const evidence = tailEvidence(marginal);
  if (!evidence && feature !== 'tails') return undefined;
  const isHeavy = evidence
    ? Number(evidence.figures!.seen) > Number(evidence.figures!.expected)
    : tooHigh;
  return causeOn(marginal, isHeavy ? 'tails-heavy' : 'tails-light', [
    evidence ?? clearestEvidence(marginal),
  ]);
}
