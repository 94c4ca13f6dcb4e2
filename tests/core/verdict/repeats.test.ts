import { roundToAtoms } from '../../../grader/core/kinds/draws/checks/rounding';
import { rngOf, streamOf } from '../../../grader/core/sandbox/stream';
import { discrete, integers } from '../../../grader/core/statistics/laws/discrete';
import { countEqual, repeatedValues } from '../../../grader/core/statistics/repeats';

test('rare repeats are found in their own coordinate, the most frequent first', () => {
  const rng = rngOf(streamOf('repeats'));
  const values = Float64Array.from({ length: 200_000 }, rng);
  for (let row = 0; row < 100_000; row += 5000) values[2 * row + 1] = 0.25;
  for (let row = 1; row < 100_000; row += 500) values[2 * row + 1] = -7;
  const points = { count: 100_000, dimension: 2, values };
  expect(repeatedValues(points, 0)).toEqual([]);
  expect(repeatedValues(points, 1)).toEqual([-7, 0.25]);
  expect(countEqual(points, 1, 0.25)).toBe(20);
});

test.each([
  {
    law: discrete([0.1, 0.3], [0.5, 0.5]),
    drawn: [Math.fround(0.1), 0.1 * 3, 0.3001, NaN],
    read: [0.1, 0.3, 0.3001, NaN],
  },
  { law: integers(0, 3, () => 0.25), drawn: [2, 2.0000001, -1], read: [2, 2.0000001, -1] },
])('only rounding is forgiven, and a count must be whole: $drawn', ({ law, drawn, read }) => {
  const values = Float64Array.from(drawn);
  roundToAtoms({ values }, law);
  expect([...values]).toEqual(read);
});
