import fc from 'fast-check';
import { streamOf, uniformsOf } from '../../../grader/core/sandbox/stream';
import { binomialAtLeast, binomialAtMost } from '../../../grader/core/statistics/binomial-tails';
import {
  bernsteinBound,
  chernoffBound,
  stratifiedBound,
} from '../../../grader/core/statistics/bounds';
import { countCells, emptyCounts } from '../../../grader/core/statistics/cells/count';
import { createLocator } from '../../../grader/core/statistics/cells/locate';
import { LAGS, MOST_CLASSES, scanSeries } from '../../../grader/core/statistics/cells/series';
import { chiSquareAbove, chiSquareBelow } from '../../../grader/core/statistics/chi-square';
import { kolmogorovAbove } from '../../../grader/core/statistics/kolmogorov';
import {
  classCount,
  coarseClasses,
  poolCells,
  totalByClass,
} from '../../../grader/core/statistics/pooling';

// Each property is a fact of mathematics, or a plain rewriting of the definition.
const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 1, numRuns: 300 });
const between = (min, max) =>
  fc.integer({ min: 0, max: 1e6 }).map((k) => min + ((max - min) * k) / 1e6);
const size = fc.integer({ min: 1, max: 3000 });
const chance = between(0.001, 0.999);

test('the two tails of a binomial law add up to 1', () =>
  holds(size, chance, between(0, 1), (n, p, share) => {
    const k = Math.round(share * n);
    expect(binomialAtMost(k, n, p) + binomialAtLeast(k + 1, n, p)).toBeCloseTo(1, 9);
  }));

test('chi-square tails add up to 1 and are monotone', () =>
  holds(size, between(0, 3), (degrees, ratio) => {
    const fit = { statistic: ratio * degrees, degrees };
    expect(chiSquareAbove(fit) + chiSquareBelow(fit)).toBeCloseTo(1, 12);
    expect(chiSquareAbove({ ...fit, statistic: fit.statistic + 1 })).toBeLessThanOrEqual(
      chiSquareAbove(fit),
    );
  }));

test('the KS p-value respects the Dvoretzky-Kiefer-Wolfowitz-Massart bound', () =>
  holds(fc.integer({ min: 1000, max: 1e7 }), between(0, 5), (n, scaled) => {
    const pValue = kolmogorovAbove(scaled / Math.sqrt(n), n);
    expect(pValue).toBeLessThanOrEqual(2 * Math.exp(-2 * scaled ** 2));
    expect(pValue).toBeGreaterThan(0);
  }));

test('the Bernstein and Chernoff bounds are never under the exact binomial tail', () =>
  holds(size, chance, between(0, 1), (n, p, share) => {
    const k = Math.ceil(n * p + share * n * (1 - p));
    const exact = binomialAtLeast(k, n, p) * (1 - 1e-9);
    expect(chernoffBound(k, n * p)).toBeGreaterThanOrEqual(exact);
    expect(bernsteinBound(k - n * p, n * p * (1 - p), 1)).toBeGreaterThanOrEqual(exact);
  }));

test('the stratified bound is a valid p-value, by exact enumeration of 40 strata', () =>
  holds(chance, (p) => {
    const strata = 40;
    const factorial = (k) => (k < 2 ? 1 : k * factorial(k - 1));
    const outcomes = [];
    for (let both = 0; both <= strata; both++) {
      for (let split = 0; both + split <= strata; split++) {
        const none = strata - both - split;
        const ways = factorial(strata) / (factorial(both) * factorial(split) * factorial(none));
        const mass = ways * p ** (2 * both) * (2 * p * (1 - p)) ** split * (1 - p) ** (2 * none);
        outcomes.push({
          mass,
          bound: stratifiedBound(Math.abs(2 * both + split - 2 * strata * p), split),
        });
      }
    }
    for (const level of [0.1, 1e-3, 1e-6, 1e-12]) {
      const under = outcomes.filter(({ bound }) => bound <= level);
      expect(under.reduce((total, { mass }) => total + mass, 0)).toBeLessThanOrEqual(level);
    }
  }));

test('pooling keeps all the weight, and gives every class its share', () =>
  holds(fc.array(fc.nat(1000), { minLength: 1 }), between(0.01, 0.5), (weights, share) => {
    const total = weights.reduce((a, b) => a + b);
    const pooled = [...totalByClass(weights, poolCells(weights, share))];
    expect(pooled.reduce((a, b) => a + b)).toBe(total);
    expect(Math.min(...pooled)).toBeGreaterThanOrEqual(0.9999 * share * total);
  }));

test('the guide table finds the cell that counting the edges does', () => {
  const anyNumber = fc.oneof(
    fc.double({ noNaN: true, min: -1e300, max: 1e300 }),
    fc.integer({ min: -5, max: 5 }),
  );
  holds(
    fc.uniqueArray(anyNumber, { maxLength: 80, size: 'max' }),
    fc.array(anyNumber),
    (unsorted, others) => {
      const edges = unsorted.toSorted((a, b) => a - b);
      const values = Float64Array.from([...others, ...edges, Infinity, -Infinity]);
      const cells = new Uint16Array(values.length);
      createLocator(edges)(values, 0, 1, cells);
      expect([...cells]).toEqual(
        [...values].map((value) => edges.filter((edge) => edge < value).length),
      );
    },
  );
});

test('cells are counted once each, however many there are', () =>
  holds(fc.array(fc.nat(3), { maxLength: 30 }), (cells) => {
    const frame = { views: [{ edges: [0, 1, 2] }], grids: [] };
    const counts = emptyCounts(frame);
    countCells(counts, frame, [Uint16Array.from(cells)]);
    expect([...counts.views[0]]).toEqual(
      [0, 1, 2, 3].map((cell) => cells.filter((one) => one === cell).length),
    );
  }));

test('the serial scan counts the pairs and blocks that a plain loop does', () =>
  holds(fc.string(), size, fc.integer({ min: 2, max: MOST_CLASSES }), (name, length, width) => {
    const cells = Uint16Array.from(uniformsOf(streamOf(name), 0, length), (u) => 40 * u);
    const ofCell = Uint8Array.from({ length: 40 }, (_, cell) => cell % width);
    const tables = () => LAGS.map(() => new Int32Array(width * width));
    const [byLag, pairs] = [tables(), tables()];
    const blocks = new Int32Array(Math.floor(length / 1000) * width);
    for (let row = 0; row < length - (length % 1000); row++) {
      const latest = ofCell[cells[row]];
      blocks[Math.floor(row / 1000) * width + latest]++;
      if (row < LAGS.length) continue;
      for (const lag of LAGS) pairs[lag - 1][ofCell[cells[row - lag]] * width + latest]++;
    }
    expect(String(scanSeries(cells, ofCell, width, byLag))).toBe(String(blocks));
    expect(String(byLag)).toBe(String(pairs));
  }));

test('no law has more serial classes than the scan can hold', () =>
  holds(between(0, 0.2), between(0, 0.2), (left, right) => {
    // The most come from one heavy value between two finely cut sides.
    const side = (mass) => new Array(400).fill(mass / 400);
    const weights = [...side(left), 1 - left - right, ...side(right)];
    expect(classCount(coarseClasses(weights, 8))).toBeLessThanOrEqual(MOST_CLASSES);
  }));

test('uniforms are xoshiro128**, written out from its definition with BigInt', () =>
  holds(fc.string(), (name) => {
    const word = (x) => BigInt.asUintN(32, x);
    const turn = (x, k) => word((x << k) | (x >> (32n - k)));
    const s = streamOf(name).map((part) => word(BigInt(part)));
    const next = () => {
      const [result, t] = [word(turn(word(s[1] * 5n), 7n) * 9n), word(s[1] << 9n)];
      s[2] ^= s[0];
      s[3] ^= s[1];
      s[1] ^= s[2];
      s[0] ^= s[3];
      s[2] ^= t;
      s[3] = turn(s[3], 11n);
      return result >> 6n;
    };
    const expected = Array.from(
      { length: 5 },
      () => (Number((next() << 26n) | next()) + 0.5) / 2 ** 52,
    );
    expect(uniformsOf(streamOf(name), 0, 5)).toEqual(expected);
  }));
