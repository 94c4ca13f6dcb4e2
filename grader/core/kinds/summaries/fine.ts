import { binomialAtLeast } from '../../statistics/binomial-tails';
import type { Points } from '../../statistics/cells/points';
import { ALLOWED_ERROR } from '../../statistics/laws/law';
import { countEqual, repeatedValues } from '../../statistics/repeats';
import type { Check } from '../check';
import { isRound } from '../draws/checks/resolution';

// The faults that a sampler's `atoms`, `resolution` and `edges` see, for one summary of lists or chains.

/** The clause for each test. The ids are not a sampler's, whose diagnosis expects other figures. */
export const FINE_TESTS: Record<string, string> = {
  pile: 'diagnosis-seen.pileOfSummary',
  decimals: 'diagnosis-seen.decimalsOfSummary',
  range: 'diagnosis-seen.rangeOfSummary',
};

// Each costs a pass over the batch. A clamp has two.
const MOST_COUNTED = 3;
// A difference of two entries in single precision may give one value this much probability.
const COARSE_MASS = 1e-4;
const MOST_DECIMALS = 6;
// A chain that stays keeps its unrounded start, so only a share of its states can be round. A
// continuous value is round less than once in 10⁵, so this share of the sample never is by chance.
const ROUND = { sample: 1000, share: 0.2 };

/** The fewest decimals that write a good share of the values, if a few do. */
export function roundDecimals({ values }: Points): number | undefined {
  // Large numbers in single precision have few decimals, and are right.
  const sample = values.subarray(0, ROUND.sample).filter((value) => value !== Math.fround(value));
  if (sample.length < ROUND.sample / 2) return undefined;
  const roundAt = (decimals: number): number =>
    sample.filter((value) => isRound(value, decimals)).length;
  const most = roundAt(MOST_DECIMALS);
  if (most < ROUND.share * sample.length) return undefined;
  return [...Array(MOST_DECIMALS + 1).keys()].find((decimals) => 2 * roundAt(decimals) > most);
}

/** Looks for piled and rounded values of a summary that is continuous under the reference. */
export class ContinuityTally {
  private readonly piles = new Map<number, number>();
  private decimals?: number;
  private size = 0;

  /** `heaviest` is the most probability that one value has under the reference. */
  constructor(private readonly heaviest: number) {}

  /** The values must not have been rounded onto the key's edges. */
  add(points: Points): void {
    if (this.size === 0) this.decimals = roundDecimals(points);
    this.size += points.count;
    for (const value of repeatedValues(points, 0).slice(0, MOST_COUNTED)) {
      this.piles.set(value, (this.piles.get(value) ?? 0) + countEqual(points, 0, value));
    }
  }

  checks(): Check[] {
    const { size, decimals } = this;
    const [value, count = 0] = [...this.piles].sort((left, right) => right[1] - left[1])[0] ?? [];
    // At most 1/m values can each have probability m, and any of them could have been the suspect.
    const pValueAt = (mass: number): number =>
      Math.min(1, binomialAtLeast(count, size, mass) / mass);
    const pValue = pValueAt(Math.max(COARSE_MASS, this.heaviest));
    const strictPValue = pValueAt(ALLOWED_ERROR);
    return [
      { id: 'decimals', criterion: 'law', violated: decimals !== undefined, data: { decimals } },
      {
        id: 'pile',
        criterion: 'law',
        statistic: count,
        pValue,
        strictPValue,
        data: { value, count, size },
      },
    ];
  }
}
