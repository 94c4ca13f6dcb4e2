import { largestGap } from '../../../statistics/kolmogorov';
import { quantileOf, sum, summarise } from '../../../statistics/sample';
import { measurementsAgree, shareOf } from '../../shared/agreement';
import type { Cause, Evidence } from '../../shared/cause';
import { chancesOf, measureCells } from './hypothesis';
import { countBetween, type Expectation, type Marginal, tolerance } from './marginal';

interface SeenAndExpected {
  seen: number;
  expected: number;
}

/** The centre and spread of the values, beside the law's. */
export interface Contrast {
  /** Medians and distances between quartiles, for a law whose mean means little. */
  isRobust: boolean;
  centres: SeenAndExpected;
  spreads: SeenAndExpected;
  /** The gap between the centres in spreads, and the log of the ratio of the spreads. */
  offset: number;
  stretch: number;
}

// Over 99.98% of its mass, an exponential law spans 8 times its quartiles and a Cauchy law 3,000.
const HEAVY_TAILED = 60;
// Smaller offsets and stretches are within the noise of one batch.
export const VISIBLE = 0.018;

export function contrastOf(marginal: Marginal, isRobust: boolean = isHeavy(marginal)): Contrast {
  const { expected } = marginal;
  const byQuartiles = (at: (level: number) => number): { mean: number; sd: number } => ({
    mean: at(0.5),
    sd: at(0.75) - at(0.25),
  });
  const ofValues = isRobust
    ? byQuartiles((level) => quantileOf(marginal.sorted, level))
    : summarise(marginal.values);
  const ofLaw = isRobust ? byQuartiles(expected.quantile) : expected;
  const centres = { seen: ofValues.mean, expected: ofLaw.mean };
  const spreads = { seen: ofValues.sd, expected: ofLaw.sd };
  // Two laws of one value give 0/0, which is no difference.
  const orZero = (ratio: number): number => (Number.isNaN(ratio) ? 0 : ratio);
  const offset = orZero((centres.seen - centres.expected) / spreads.expected);
  const stretch = orZero(Math.log(spreads.seen / spreads.expected));
  return { isRobust, centres, spreads, offset, stretch };
}

function isHeavy({ expected: { quantile, atoms } }: Marginal): boolean {
  const middle = quantile(0.75) - quantile(0.25);
  return atoms.length === 0 && quantile(0.9999) - quantile(0.0001) > HEAVY_TAILED * middle;
}

/** A wrong centre is the easier to picture, so it is preferred unless it is slight. */
export function isMainlyOffset({ offset, stretch }: Contrast): boolean {
  return Math.abs(offset) > Math.min(0.25, 0.8 * Math.abs(stretch));
}

/** How large an offset or a stretch must be for these figures to show it. */
export function noiseOf({ values, sorted, expected }: Marginal, { isRobust }: Contrast): number {
  const size = Math.min(isRobust ? sorted.length : values.length, expected.sampleSize ?? Infinity);
  return Math.max(VISIBLE, (isRobust ? 8 : 5) / Math.sqrt(size));
}

/** The plainest pair of figures that shows how the values differ from the law. */
export function clearestEvidence(marginal: Marginal): Evidence {
  const contrast = contrastOf(marginal);
  const { isRobust, centres, spreads, offset, stretch } = contrast;
  if (marginal.least === marginal.most && marginal.expected.sd > 0) {
    return { phrase: 'diagnosis-seen.alwaysSame', figures: { point: [marginal.least] } };
  }
  const frequency = frequencyEvidence(marginal);
  if (frequency) return frequency;
  const noise = noiseOf(marginal, contrast);
  const isRough = isRobust || marginal.expected.sampleSize !== undefined;
  // The law's figures come from its cells, so they are good to a small part of its spread.
  const precision = spreads.expected / (isRough ? 8 : 300);
  const figures = ({ seen, expected }: SeenAndExpected): Evidence['figures'] => {
    const unit = 10 ** Math.floor(Math.log10(Math.min(precision, Math.abs(seen - expected) / 3)));
    const rounded = unit > 0 ? Math.round(expected / unit) * unit : expected;
    return { seen, expected: Number(rounded.toPrecision(12)), isRobust, isRough };
  };
  if (Math.abs(offset) > noise && isMainlyOffset(contrast)) {
    return { phrase: 'diagnosis-seen.centre', figures: figures(centres) };
  }
  if (Math.abs(stretch) > noise)
    return { phrase: 'diagnosis-seen.spread', figures: figures(spreads) };
  return tailEvidence(marginal) ?? gapEvidence(marginal);
}

// With more values than this, the mean says more than any one frequency.
const FEW_VALUES = 6;

function frequencyEvidence(marginal: Marginal): Evidence | undefined {
  const { atoms, isDiscrete } = marginal.expected;
  if (!isDiscrete || atoms.length > FEW_VALUES) return undefined;
  const gap = ({ seen, expected }: Frequency): number => Math.abs(seen - expected);
  const [worst] = atoms.map((atom) => frequencyOf(marginal, atom)).sort((a, b) => gap(b) - gap(a));
  return worst?.differs ? { phrase: 'diagnosis-seen.frequency', figures: { ...worst } } : undefined;
}

export interface Frequency {
  value: number;
  seen: number;
  expected: number;
  differs: boolean;
}

export function frequencyOf(marginal: Marginal, value: number): Frequency {
  const slack = tolerance(marginal, value);
  const size = marginal.values.length;
  const { cdf, atoms } = marginal.expected;
  const isAtom = atoms.some((atom) => Math.abs(atom - value) <= slack);
  const expected = isAtom ? cdf(value + slack) - cdf(value - slack) : 0;
  const reach = isAtom ? slack : 0;
  const seen = shareOf(countBetween(marginal, value - reach, value + reach), size);
  const differs = !measurementsAgree(seen, shareOf(expected * size, size));
  return { value, seen: seen.value, expected, differs };
}

// A tail count this surprising is worth quoting.
const TELLING = 1e-6;

export function tailEvidence({ cells: [cells], expected }: Marginal): Evidence | undefined {
  if (expected.sampleSize) return undefined;
  const tails = measureCells(cells, chancesOf(cells, expected.cdf)).find(
    ({ id }) => id === 'tails',
  );
  if (!tails || tails.pValue! > TELLING) return undefined;
  return {
    phrase: 'diagnosis-seen.tail',
    figures: {
      ...tails.data,
      at: plainEdge(expected, tails.data.at as number),
      size: sum(cells.counts),
    },
  };
}

function gapEvidence({ cells: [cells], expected }: Marginal): Evidence {
  const gap = largestGap(cells.counts, chancesOf(cells, expected.cdf));
  return {
    phrase: 'diagnosis-seen.cumulative',
    figures: { ...gap, at: plainEdge(expected, cells.edges[gap.cell]) },
  };
}

/** On a discrete law an edge lies just beside a value, and it is the value that should be quoted. */
function plainEdge({ isDiscrete, atoms }: Expectation, edge: number): number {
  return (isDiscrete ? atoms.findLast((atom) => atom <= edge) : undefined) ?? edge;
}

/** A cause in this marginal. Its first piece of evidence says which coordinate that is. */
export function causeOn(
  marginal: Marginal,
  id: string,
  seen: Evidence[],
  terms?: Cause['terms'],
): Cause {
  const coordinate = marginal.coordinate === undefined ? undefined : marginal.coordinate + 1;
  return { id, on: marginal.on, seen: [{ ...seen[0], coordinate }, ...seen.slice(1)], terms };
}
