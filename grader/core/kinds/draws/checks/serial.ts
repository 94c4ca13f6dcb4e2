import { mostSurprising, twoSided } from '../../../statistics/bounds';
import { classify, countNeighbours, LAGS, scanSeries } from '../../../statistics/cells/series';
import type { Counts, Target } from '../../../statistics/cells/target';
import {
  type ChiSquare,
  chiSquareAbove,
  chiSquareBelow,
  contingency,
} from '../../../statistics/chi-square';
import { pooledChiSquare } from '../../../statistics/comparison';
import { classCount, coarseClasses } from '../../../statistics/pooling';
import { sum } from '../../../statistics/sample';
import type { Check, Subtest } from '../../check';
import { comparisonOf } from '../../shared/fit';

// An 8 × 8 table of 100,000 pairs has about 1,500 in each cell.
const CLASSES = 8;
const MOST_COORDINATES = 5;
// With fewer degrees, a count can equal its expectation exactly, and the lower tail means nothing.
const LEAST_DEGREES_FOR_LOWER_TAIL = 30;
// No class of the law is this rare, but a wrong answer may all but miss one. Chi-square would then
// take a single pair of such draws for a tie.
const RARE_SHARE = 0.01;
// In a small batch a class is rare sooner: two classes that are kept expect this many pairs.
const LEAST_PAIRS = 10;

interface Pairing {
  from: number;
  to: number;
  lag: number;
  table: Int32Array;
}

/** Whether the draws come in a random order: no tie between neighbours, no drift, no evenness. */
export class SerialTally {
  private readonly classes: { view: number; ofCell: Uint8Array; count: number }[];
  private readonly pairings: Pairing[];
  private readonly blocks: ChiSquare = { statistic: 0, degrees: 0 };

  constructor(
    private readonly target: Target,
    dimension: number,
  ) {
    this.classes = target.viewWeights
      .slice(0, Math.min(dimension, MOST_COORDINATES))
      .map((weights, view) => {
        const classes = coarseClasses(weights, CLASSES);
        return { view, ofCell: Uint8Array.from(classes), count: classCount(classes) };
      })
      .filter(({ count }) => count > 1);
    this.pairings = this.classes.flatMap((earlier, from) =>
      this.classes.flatMap((later, to) =>
        (from === 0 && to === 0 ? LAGS : [1]).map((lag) => {
          return { from, to, lag, table: new Int32Array(earlier.count * later.count) };
        }),
      ),
    );
  }

  add(cells: Uint16Array[]): void {
    if (this.classes.length === 0) return;
    const [{ view, ofCell, count: width }] = this.classes;
    const byLag = this.pairings.slice(0, LAGS.length).map(({ table }) => table);
    const byBlock = scanSeries(cells[view], ofCell, width, byLag);
    const others = this.pairings.slice(LAGS.length);
    const series =
      others.length > 0 ? this.classes.map((one) => classify(cells[one.view], one.ofCell)) : [];
    for (const { from, to, table } of others) {
      countNeighbours(table, this.classes[to].count, series[from], series[to]);
    }
    const blocks = withoutRare(byBlock, (cell) => cell % width);
    const { statistic, degrees } = contingency(blocks, width);
    this.blocks.statistic += statistic;
    this.blocks.degrees += degrees;
  }

  checks(counts: Counts): Check[] {
    const independence = mostSurprising(this.pairings.flatMap((pair) => this.pairTests(pair)));
    const regularity = mostSurprising(this.regularityTests(counts));
    const common = { criterion: 'law', sampleSize: counts.size } as const;
    return [
      ...(independence ? [{ id: 'independence', ...common, ...independence }] : []),
      ...(regularity ? [{ id: 'regularity', ...common, ...regularity }] : []),
    ];
  }

  /** The whole table sees any tie. Its correlation alone sees a faint linear one sooner. */
  private pairTests({ from, to, lag, table: all }: Pairing): Subtest[] {
    const width = this.classes[to].count;
    const commonRows = withoutRare(all, (cell) => Math.floor(cell / width));
    const table = withoutRare(commonRows, (cell) => cell % width);
    const { correlation, size } = rankCorrelation(table, width);
    const data = { lag, correlation, from: this.classes[from].view, to: this.classes[to].view };
    return [contingency(table, width), { statistic: size * correlation ** 2, degrees: 1 }].map(
      (fit) => ({ statistic: fit.statistic, pValue: chiSquareAbove(fit), data }),
    );
  }

  private regularityTests(counts: Counts): Subtest[] {
    const tests: Subtest[] = [];
    const add = (fit: ChiSquare, pValue: number): void => {
      if (fit.degrees < LEAST_DEGREES_FOR_LOWER_TAIL) return;
      const ratio = fit.statistic / fit.degrees;
      tests.push({ statistic: ratio, pValue, data: { ratio, tooEven: ratio < 1 } });
    };
    add(this.blocks, twoSided(chiSquareBelow(this.blocks), chiSquareAbove(this.blocks)));
    if (this.target.sampleSize === undefined) {
      const whole = pooledChiSquare(comparisonOf(counts, this.target, 0), Infinity);
      add(whole, chiSquareBelow(whole));
    }
    return tests;
  }
}

/** Empties the rows or columns that hold too small a share of the table. */
function withoutRare(table: Int32Array, lineOf: (cell: number) => number): Int32Array {
  const totals = new Float64Array(table.length);
  for (let cell = 0; cell < table.length; cell++) totals[lineOf(cell)] += table[cell];
  const size = sum(totals);
  const least = Math.max(RARE_SHARE * size, Math.sqrt(LEAST_PAIRS * size));
  return table.map((count, cell) => (totals[lineOf(cell)] < least ? 0 : count));
}

function rankCorrelation(table: Int32Array, width: number): { correlation: number; size: number } {
  let size = 0;
  let x = 0;
  let y = 0;
  let xx = 0;
  let yy = 0;
  let xy = 0;
  table.forEach((count, cell) => {
    const row = Math.floor(cell / width);
    const column = cell % width;
    size += count;
    x += count * row;
    y += count * column;
    xx += count * row * row;
    yy += count * column * column;
    xy += count * row * column;
  });
  const spread = Math.sqrt((size * xx - x * x) * (size * yy - y * y));
  return { correlation: spread > 0 ? (size * xy - x * y) / spread : 0, size };
}
