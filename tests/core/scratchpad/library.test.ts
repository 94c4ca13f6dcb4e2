import * as lab from '../../../grader/core/scratchpad/library';
import { MOST_PLOTS, script } from '../../../grader/core/scratchpad/script-state';

function drawn(draw) {
  Object.assign(script, { plots: [], plotCount: 0, notNumbers: '% needs numbers' });
  draw();
  return script.plots[0];
}

/** A layer's points as pairs, back in the units of the axes. */
function pairsOf({ x, y, layers }, mark) {
  const { points } = layers.find((layer) => layer.mark === mark);
  const back = ({ low, high }, value) => low + ((high - low) * value) / 1000;
  return points.flatMap((value, at) => (at % 2 ? [] : [[back(x, value), back(y, points[at + 1])]]));
}

test('summaries follow their definitions, and quantiles are type 7 of Hyndman and Fan', () => {
  const values = [10, 1, 4, 2, 3];
  expect([lab.mean(values), lab.variance(values)]).toEqual([4, expect.closeTo(50 / 4, 12)]);
  expect([0, 0.1, 0.5, 0.9, 1].map((p) => lab.quantile(values, p))).toEqual(
    [1, 1.4, 3, 7.6, 10].map((q) => expect.closeTo(q, 12)),
  );
  expect(values).toEqual([10, 1, 4, 2, 3]);
  expect(lab.mean([true, false, true, true])).toBe(0.75);
});

test('a histogram has the area of the finite values, and counts the others', () => {
  const plot = drawn(() =>
    lab.histogram([...lab.repeat(900, (at) => at / 100), ...Array(100).fill(NaN)]),
  );
  const corners = pairsOf(plot, 'boxes');
  const area = corners.reduce(
    (sum, [right, top], at) => sum + (at % 2 ? (right - corners[at - 1][0]) * top : 0),
    0,
  );
  expect(area).toBeCloseTo(0.9, 2);
  expect(plot.facts).toEqual({ count: 1000, notFinite: 100, outside: 0 });
});

test('one far value does not squeeze the rest, and is said to be left out', () => {
  const plot = drawn(() => lab.histogram([...lab.repeat(1000, (at) => at / 1000), 1e9]));
  expect(plot.x.high).toBeLessThan(5);
  expect(plot.facts.outside).toBe(1);
});

test('bars are shares, with a ring for a value that never came', () => {
  const plot = drawn(() => lab.bars([0, 0, 0, 2], { curve: (k) => [0.25, 0.5, 0.25][k] ?? 0 }));
  const near = (pairs) => pairs.map((pair) => pair.map((value) => expect.closeTo(value, 1)));
  expect(pairsOf(plot, 'rings')).toEqual(
    near([
      [0, 0.25],
      [1, 0.5],
      [2, 0.25],
    ]),
  );
  expect(pairsOf(plot, 'boxes').map(([, top]) => top)).toEqual(near([[0, 0.75, 0, 0.25]])[0]);
});

test('the running mean of alternating 0 and 1 ends at 1/2 ± 1.96 s/√n', () => {
  const { facts } = drawn(() => lab.runningMean(lab.repeat(100, (at) => at % 2)));
  expect([facts.mean, facts.margin]).toEqual([
    expect.closeTo(0.5, 12),
    expect.closeTo(1.96 * Math.sqrt(25 / 99 / 100), 12),
  ]);
});

test('the autocorrelation of alternating signs is (−1)ᵏ (n − k)/n', () => {
  const tops = pairsOf(
    drawn(() =>
      lab.autocorrelation(
        lab.repeat(10, (at) => (-1) ** at),
        { lags: 3 },
      ),
    ),
    'segments',
  );
  expect(tops.filter((_, at) => at % 2).map(([, r]) => r)).toEqual(
    [1, -0.9, 0.8, -0.7].map((r) => expect.closeTo(r, 2)),
  );
});

test.each([[[]], [[7]], [[7, 7, 7]], [[NaN, Infinity]], [[-1e308, 1e308]]])(
  'every plot of %j is finite',
  (values) => {
    const draws = [
      lab.histogram,
      lab.bars,
      lab.ecdf,
      lab.paths,
      lab.runningMean,
      lab.autocorrelation,
      (list) => lab.scatter(list, list),
    ];
    for (const draw of draws) {
      const { x, y, layers } = drawn(() => draw(values));
      expect(
        [x.low, x.high, y.low, y.high, ...layers.flatMap(({ points }) => points)].every(
          Number.isFinite,
        ),
      ).toBe(true);
    }
  },
);

test('what is not a list of numbers is refused by name, and a flood of plots is cut', () => {
  expect(() => drawn(() => lab.histogram([[1, 2]]))).toThrow('histogram needs numbers');
  expect(() => drawn(() => lab.mean(undefined))).toThrow('mean needs numbers');
  drawn(() => lab.repeat(50, () => lab.bars([1])));
  expect([script.plots.length, script.plotCount]).toEqual([MOST_PLOTS, 50]);
});
