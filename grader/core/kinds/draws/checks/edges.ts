import { binomialAtMost } from '../../../statistics/binomial-tails';
import { mostSurprising } from '../../../statistics/bounds';
import type { Points } from '../../../statistics/cells/points';
import type { Counts, Target } from '../../../statistics/cells/target';
import {
  ALLOWED_ERROR,
  isScalarLaw,
  type Law,
  SINGLE_PRECISION,
} from '../../../statistics/laws/law';
import { sum } from '../../../statistics/sample';
import { type Check, LEVELS, type Subtest } from '../../check';
import { massNear, type Pile } from './atoms';

// An outermost cell with more draws than this is an atom or a gross error, and is not looked into.
const MOST_LOOKED_AT = 400;

/** How far the draws reach on one side of one view. */
interface End {
  /** The furthest value, as a distance outwards: the negative of the least, or the greatest. */
  reach: number;
  /** How many draws have it. */
  count: number;
}

const SIDES = [-1, 1];

/** Asks whether the draws stop short of where the law still has mass. It reads only the outermost cells. */
export class EdgeTally {
  /** By view, then by side. */
  private readonly ends: End[][];

  constructor(
    private readonly target: Target,
    private readonly law: Law | undefined,
  ) {
    const views = target.views.filter(({ axis }) => 'index' in axis);
    this.ends = views.map(() => SIDES.map(() => ({ reach: -Infinity, count: 0 })));
  }

  /** `counts` already hold these points, and `cells` are theirs. */
  add(points: Points, cells: Uint16Array[], counts: Counts): void {
    this.ends.forEach((ends, view) =>
      SIDES.forEach((side, index) => {
        const cell = outermostCell(counts.views[view], side);
        const end = ends[index];
        if (counts.views[view][cell] > MOST_LOOKED_AT) {
          const bound =
            this.target.views[view].edges[side < 0 ? cell - 1 : cell] ?? side * Infinity;
          if (side * bound > end.reach) ends[index] = { reach: side * bound, count: 0 };
          return;
        }
        for (
          let row = cells[view].indexOf(cell);
          row >= 0;
          row = cells[view].indexOf(cell, row + 1)
        ) {
          const reach = side * this.valueOf(points, row, view);
          if (reach > end.reach) Object.assign(end, { reach, count: 0 });
          if (reach === end.reach) end.count++;
        }
      }),
    );
  }

  /** The least and greatest values of a scalar, if they came too often for rounding to explain. */
  piledEnds(size: number): Pile[] {
    const { law } = this;
    if (!law || !isScalarLaw(law)) return [];
    return this.ends[0].flatMap(({ reach, count }, index) => {
      if (count < 2) return [];
      const value = SIDES[index] * reach;
      const mass = massNear(law, value);
      return size * mass < LEVELS.screen ? [{ coordinate: 0, value, count, mass }] : [];
    });
  }

  checks(counts: Counts): Check[] {
    const { size } = counts;
    const worst = (allowed: number): Subtest =>
      mostSurprising(this.ends.flatMap((_, view) => this.testsOf(view, counts, allowed)))!;
    const test = worst(ALLOWED_ERROR);
    const piles = this.piledEnds(size);
    // A tie at an end is the first sign of a clamp, long before the missing tail shows.
    const strictPValue = Math.min(worst(0).pValue, ...piles.map(({ mass }) => size * mass));
    const data = { ...test.data, piles };
    return [{ id: 'edges', criterion: 'law', sampleSize: size, ...test, strictPValue, data }];
  }

  private get isScalar(): boolean {
    return this.target.views.length === 1 && this.target.views[0].axis.kind === 'coordinate';
  }

  private valueOf({ values, dimension }: Points, row: number, view: number): number {
    const point = values.subarray(row * dimension, (row + 1) * dimension);
    const { law, target } = this;
    const isCube = target.views[view].axis.kind === 'cube';
    return isCube && law && !isScalarLaw(law) ? law.toCube!(Array.from(point))[view] : point[view];
  }

  /** Tests each end, then both together. */
  private testsOf(view: number, counts: Counts, allowed: number): Subtest[] {
    const { size } = counts;
    const [below, above] = SIDES.map((_, index) => this.massBeyond(view, index, counts));
    const [low, high] = [below, above].map((mass) => Math.max(0, mass - allowed));
    const isHigh = above >= below;
    const [least, most] = this.ends[view].map(({ reach }, index) => SIDES[index] * reach);
    const share = Math.max(below, above);
    const data = {
      isScalar: this.isScalar,
      isHigh,
      at: isHigh ? most : least,
      share,
      expected: share * size,
      size,
    };
    return [
      this.emptyChance(low, 0, size),
      this.emptyChance(high, 0, size),
      this.emptyChance(low + high, 1, size),
    ].map((pValue) => ({ statistic: below + above, pValue, data }));
  }

  /**
   * The chance that a region of this mass holds at most `draws` of ours. The two end spacings
   * together are distributed as the distance to the second draw, so their test allows one.
   */
  private emptyChance(mass: number, draws: number, size: number): number {
    const { sampleSize } = this.target;
    if (sampleSize === undefined) return binomialAtMost(draws, size, mass);
    const theirs = Math.floor(mass * sampleSize);
    return binomialAtMost(draws, theirs + draws, size / (size + sampleSize));
  }

  /** The law's mass beyond one end. From the reference's draws it is that of the empty cells alone. */
  private massBeyond(view: number, index: number, counts: Counts): number {
    const { law, target } = this;
    const side = SIDES[index];
    if (target.sampleSize !== undefined) {
      const cell = outermostCell(counts.views[view], side);
      const weights = target.viewWeights[view];
      return sum(side < 0 ? weights.slice(0, cell) : weights.slice(cell + 1)) / target.sampleSize;
    }
    const { reach } = this.ends[view][index];
    if (reach === Infinity) return 0;
    const end = side * (reach + SINGLE_PRECISION * Math.abs(reach) + Number.MIN_VALUE);
    const below = law && isScalarLaw(law) ? law.cdf(end) : end;
    return Math.max(0, side < 0 ? below : 1 - below);
  }
}

function outermostCell(counts: Float64Array, side: number): number {
  return side < 0 ? counts.findIndex(Boolean) : counts.findLastIndex(Boolean);
}
