import { largestGap } from '../../statistics/kolmogorov';
import { quantileOf } from '../../statistics/sorted';
import { sum, summarise } from '../../statistics/summary';
import { readingsAgree, shareOf } from '../agreement';
import type { Clue, Sight } from '../clue';
import type { Expectation } from './expectation';
import { chancesOf, measureCells } from './hypothesis';
import { countBetween, hairOf, type Margin } from './margin';

/** The centre and spread of the values, beside the law's. */
export interface Contrast {
  /** Medians and distances between quartiles, for a law whose mean means little. */
  isRobust: boolean;
  centres: number[];
  spreads: number[];
  /** The gap between the centres in spreads, and the log of the ratio of the spreads. */
  offset: number;
  stretch: number;
}

// Over 99.98% of its mass, an exponential law spans 8 times its quartiles and a Cauchy law 3,000.
const HEAVY_TAILED = 60;
// Smaller offsets and stretches are within the noise of one batch.
export const VISIBLE = 0.018;

export function contrastOf(margin: Margin, isRobust: boolean = isHeavy(margin)): Contrast {
  const { expected } = margin;
  const quantiles = [(level: number) => quantileOf(margin.sorted, level), expected.quantile];
  const moments = isRobust ? [] : [summarise(margin.values), expected];
  const centres = isRobust ? quantiles.map((at) => at(0.5)) : moments.map(({ mean }) => mean);
  const spreads = isRobust
    ? quantiles.map((at) => at(0.75) - at(0.25))
    : moments.map(({ sd }) => sd);
  const offset = (centres[0] - centres[1]) / spreads[1] || 0;
  return { isRobust, centres, spreads, offset, stretch: Math.log(spreads[0] / spreads[1]) || 0 };
}

function isHeavy({ expected: { quantile, atoms } }: Margin): boolean {
  const middle = quantile(0.75) - quantile(0.25);
  return atoms.length === 0 && quantile(0.9999) - quantile(0.0001) > HEAVY_TAILED * middle;
}

/** A wrong centre is the easier to picture, so it is preferred unless it is slight. */
export function isMainlyOffset({ offset, stretch }: Contrast): boolean {
  return Math.abs(offset) > Math.min(0.25, 0.8 * Math.abs(stretch));
}

/** How large an offset or a stretch must be for these figures to show it. */
export function noiseOf({ values, sorted, expected }: Margin, { isRobust }: Contrast): number {
  const size = Math.min(isRobust ? sorted.length : values.length, expected.sampleSize ?? Infinity);
  return Math.max(VISIBLE, (isRobust ? 8 : 5) / Math.sqrt(size));
}

/** The plainest pair of figures that shows how the values differ from the law. */
export function plainestSight(margin: Margin): Sight {
  const contrast = contrastOf(margin);
  const { isRobust, centres, spreads, offset, stretch } = contrast;
  if (margin.least === margin.most && margin.expected.sd > 0) {
    return { key: 'diagnosis-seen.alwaysSame', figures: { point: [margin.least] } };
  }
  const frequency = frequencySight(margin);
  if (frequency) return frequency;
  const noise = noiseOf(margin, contrast);
  const isRough = isRobust || margin.expected.sampleSize !== undefined;
  // The law's figures come from its cells, so they are good to a small part of its spread.
  const precision = spreads[1] / (isRough ? 8 : 300);
  const figures = ([seen, expected]: number[]): Sight['figures'] => {
    const unit = 10 ** Math.floor(Math.log10(Math.min(precision, Math.abs(seen - expected) / 3)));
    const rounded = unit > 0 ? Math.round(expected / unit) * unit : expected;
    return { seen, expected: Number(rounded.toPrecision(12)), isRobust, isRough };
  };
  if (Math.abs(offset) > noise && isMainlyOffset(contrast)) {
    return { key: 'diagnosis-seen.centre', figures: figures(centres) };
  }
  if (Math.abs(stretch) > noise) return { key: 'diagnosis-seen.spread', figures: figures(spreads) };
  return tailSight(margin) ?? gapSight(margin);
}

// With more values than this, the mean says more than any one frequency.
const FEW_VALUES = 6;

function frequencySight(margin: Margin): Sight | undefined {
  const { atoms, isDiscrete } = margin.expected;
  if (!isDiscrete || atoms.length > FEW_VALUES) return undefined;
  const gap = ({ seen, expected }: Frequency): number => Math.abs(seen - expected);
  const [worst] = atoms.map((atom) => frequencyOf(margin, atom)).sort((a, b) => gap(b) - gap(a));
  return worst?.differs ? { key: 'diagnosis-seen.frequency', figures: { ...worst } } : undefined;
}

export interface Frequency {
  value: number;
  seen: number;
  expected: number;
  differs: boolean;
}

export function frequencyOf(margin: Margin, value: number): Frequency {
  const [hair, size] = [hairOf(margin, value), margin.values.length];
  const { cdf, atoms } = margin.expected;
  const isAtom = atoms.some((atom) => Math.abs(atom - value) <= hair);
  const expected = isAtom ? cdf(value + hair) - cdf(value - hair) : 0;
  const reach = isAtom ? hair : 0;
  const seen = shareOf(countBetween(margin, value - reach, value + reach), size);
  const differs = !readingsAgree(seen, shareOf(expected * size, size));
  return { value, seen: seen.value, expected, differs };
}

// A tail count this surprising is worth quoting.
const TELLING = 1e-6;

export function tailSight({ cells: [cells], expected }: Margin): Sight | undefined {
  if (expected.sampleSize) return undefined;
  const tails = measureCells(cells, chancesOf(cells, expected.cdf)).find(
    ({ id }) => id === 'tails',
  );
  if (!tails || tails.pValue! > TELLING) return undefined;
  return {
    key: 'diagnosis-seen.tail',
    figures: {
      ...tails.data,
      at: plainEdge(expected, tails.data.at as number),
      size: sum(cells.counts),
    },
  };
}

function gapSight({ cells: [cells], expected }: Margin): Sight {
  const gap = largestGap(cells.counts, chancesOf(cells, expected.cdf));
  return {
    key: 'diagnosis-seen.cumulative',
    figures: { ...gap, at: plainEdge(expected, cells.edges[gap.cell]) },
  };
}

/** On a discrete law an edge is a hair from a value, and it is the value that should be quoted. */
function plainEdge({ isDiscrete, atoms }: Expectation, edge: number): number {
  return (isDiscrete ? atoms.findLast((atom) => atom <= edge) : undefined) ?? edge;
}

/** A clue about this margin. Its first sight says which coordinate that is. */
export function clueOn(margin: Margin, id: string, seen: Sight[], terms?: Clue['terms']): Clue {
  const coordinate = margin.coordinate === undefined ? undefined : margin.coordinate + 1;
  return { id, on: margin.on, seen: [{ ...seen[0], coordinate }, ...seen.slice(1)], terms };
}
