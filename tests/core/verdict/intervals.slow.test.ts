import jStat from 'jstat';
import { isFailed } from '../../../grader/core/kinds/check';
import { intervalChecks, referenceIntervals } from '../../../grader/core/kinds/estimator/intervals';
import { folderWith, montegrade } from '../../support/command';

const TRUTH = { value: 0, valueError: 0, sd: 1 };

/** Estimates at evenly spaced quantiles of N(0, 1), so that nothing is left to chance. */
function batchOf(count, halfWidthAt) {
  const values = new Float64Array(3 * count);
  for (let row = 0; row < count; row++) {
    const value = jStat.normal.inv((row + 0.5) / count, 0, 1);
    values.set([value, value - halfWidthAt(row), value + halfWidthAt(row)], 3 * row);
  }
  return { count, dimension: 3, values, n: 400 };
}

const scaled = (ratio) => () => 1.96 * ratio;
// The mean square is that of an honest interval. By the normal CDF, they cover 93% and 83%.
const unsteady = (change) => (row) => 1.96 * Math.sqrt(1 + (row % 2 ? change : -change));

const failures = (count, halfWidthAt, referenceAt = scaled(1)) =>
  intervalChecks(
    batchOf(count, halfWidthAt),
    TRUTH,
    referenceIntervals(batchOf(0.4 * count, referenceAt), TRUTH),
  )
    .filter(isFailed)
    .map(({ id }) => id);

describe.each([
  { stage: 'by default', count: 10_000 },
  { stage: 'under --thorough', count: 100_000 },
])('when confirmed $stage', ({ count }) => {
  test.each([
    { name: 'an honest interval that covers 93%', at: unsteady(0.35), failed: [] },
    { name: 'one 7% too narrow', at: scaled(0.93), failed: [] },
    { name: 'one 11% too narrow', at: scaled(0.89), failed: ['width'] },
    {
      name: 'one of the right mean square that covers 83%',
      at: unsteady(0.75),
      failed: ['coverage'],
    },
    { name: 'a 99% interval', at: scaled(2.576 / 1.96), failed: ['width'] },
  ])('$name fails $failed', ({ at, failed }) => {
    expect(failures(count, at)).toEqual(failed);
  });

  test.each([scaled(0.8), scaled(1.4), unsteady(0.9)])(
    'an interval like a poor reference passes: %#',
    (at) => {
      expect(failures(count, at, at)).toEqual([]);
    },
  );
});

describe('an exercise on a rare event, with n too small for the usual interval', () => {
  // Summing the binomial law (scipy.stats.binom), the usual interval covers 91.2% for n = 400.
  const P = 0.0139;
  const solution = `export function estimate(rng: () => number, { p }: { p: number }, n: number) {
    let hits = 0;
    for (let i = 0; i < n; i++) if (rng() < p) hits++;
    const value = hits / n, margin = 1.96 * Math.sqrt((value * (1 - value)) / n);
    return { value, low: value - margin, high: value + margin };
  }`;
  const agrestiCoull = solution.replace(
    /const value.*\n.*/,
    `const middle = (hits + 2) / (n + 4), margin = 1.96 * Math.sqrt((middle * (1 - middle)) / (n + 4));
    return { value: hits / n, low: middle - margin, high: middle + margin };`,
  );
  const courseWith = (n) =>
    folderWith({
      'exercises/rare/exercise.json': JSON.stringify({
        formatVersion: 1,
        id: 'rare',
        title: 'Rare',
        kind: 'estimator',
        n,
        cases: [{ params: { p: P }, value: P }],
      }),
      'exercises/rare/statement.en.md': 'Estimate p.',
      'exercises/rare/starter.ts': "export function estimate(): never { throw new Error('TODO'); }",
      'reference/rare/solution.ts': solution,
      'copy/rare.ts': solution,
      'better/rare.ts': agrestiCoull,
    });

  test('verify says how badly it covers, until n is raised', () => {
    const small = montegrade(['verify', '--only', 'rare'], { cwd: courseWith(400) });
    expect(small).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/about 9[012]%.*Raise n/),
    });
    expect(montegrade(['verify', '--only', 'rare'], { cwd: courseWith(5000) }).status).toBe(0);
  });

  test.each(['copy', 'better'])('the answer %s passes, even under --thorough', (name) => {
    expect(
      montegrade(['check', name, '--only', 'rare', '--thorough'], {
        cwd: courseWith(400),
      }).status,
    ).toBe(0);
  });
});
