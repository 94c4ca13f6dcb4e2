import { normalCdf } from '../../../../grader/core/math';
import { rngOf, streamOf } from '../../../../grader/core/sandbox/stream';
import { fromLogDensity } from '../../../../grader/core/statistics/laws';

const DRAWS = 4000;
// By Dvoretzky, Kiefer and Wolfowitz, exact draws are further than this from their CDF once in 10⁶.
const FURTHEST = Math.sqrt(Math.log(2e6) / (2 * DRAWS));
const box = (dimension, reach) => [Array(dimension).fill(-reach), Array(dimension).fill(reach)];

// Each target comes with a map, from mathematics, that makes its coordinates uniform.
const TARGETS = {
  'a ten-dimensional autoregression': [
    (x) => -x.reduce((sum, value, k) => sum + (value - 0.9 * (x[k - 1] ?? 0)) ** 2, 0) / 2,
    box(10, 50),
    (x) => x.map((value, k) => normalCdf(value - 0.9 * (x[k - 1] ?? 0))),
  ],
  'two far modes of unequal mass': [
    ([x, y]) =>
      Math.log(0.2 * Math.exp(-((x + 8) ** 2) / 2) + 0.8 * Math.exp(-((x - 8) ** 2) / 2)) -
      (y * y) / 2,
    box(2, 20),
    ([x, y]) => [0.2 * normalCdf(x + 8) + 0.8 * normalCdf(x - 8), normalCdf(y)],
  ],
  'a narrow peak against the edge of its support': [
    ([x, y]) => (x < 0 ? NaN : -1000 * x - ((y - 300) / 0.01) ** 2 / 2),
    box(2, 1000),
    ([x, y]) => [1 - Math.exp(-1000 * x), normalCdf((y - 300) / 0.01)],
  ],
  'a funnel, which no envelope fits': [
    ([v, ...x]) =>
      -(v * v) / 2 - x.reduce((sum, value) => sum + (value * value * Math.exp(-v)) / 2 + v / 2, 0),
    box(5, 60),
    ([v, ...x]) => [normalCdf(v), ...x.map((value) => normalCdf(value * Math.exp(-v / 2)))],
  ],
};

test.each(Object.keys(TARGETS))('draws follow %s', (name) => {
  const [logDensity, corners, toCube] = TARGETS[name];
  const law = fromLogDensity(logDensity, ...corners);
  const rng = rngOf(streamOf(name));
  const points = Array.from({ length: DRAWS }, () => toCube(law.draw(rng)));
  points[0].forEach((_, k) => {
    const levels = Float64Array.from(points, (point) => point[k]).sort();
    expect(
      Math.max(...levels.map((level, rank) => Math.abs(level - (rank + 0.5) / DRAWS))),
    ).toBeLessThan(FURTHEST);
  });
});

test('a point is possible where the log-density is a number above −∞', () => {
  const { contains } = fromLogDensity(([x, y]) => Math.log(x) - x - y * y, ...box(2, 30));
  expect(
    [
      [1, 0],
      [0, 0],
      [-1, 0],
    ].map(contains),
  ).toEqual([true, false, false]);
});

test.each([
  [() => fromLogDensity(() => 0, [0, 0], [1]), /arrays of one length/],
  [() => fromLogDensity(() => 0, [0], [Infinity]), /finite/],
  [() => fromLogDensity(() => 0, ...box(11, 1)), /at most 10 dimensions/],
  [() => fromLogDensity(() => -Infinity, ...box(2, 1)).draw(Math.random), /narrow the box/],
])('a bad box or density is explained', (build, message) => expect(build).toThrow(message));
