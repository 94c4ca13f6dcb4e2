// Expected values: SciPy and mpmath, through tests/fixtures/vector-exercises.py.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { normalPdf } from '../../grader/core/math';

const root = join(__dirname, '..', '..');
const read = (...path) => JSON.parse(readFileSync(join(root, ...path), 'utf8'));
const load = (...path) => jest.requireActual(join(root, ...path));
const expected = read('tests', 'fixtures', 'vector-exercises.json');

function casesOf(id) {
  const within = (folder, entries = []) =>
    entries.map((entry) => {
      const params = Object.entries(entry.params).map(([name, value]) => [
        name,
        value.$function ? load(folder, id, 'functions')[value.$function] : value,
      ]);
      return { ...entry, params: Object.fromEntries(params) };
    });
  return [
    ...within('exercises', read('exercises', id, 'exercise.json').cases),
    ...within('reference', read('reference', id, 'reference.json').hiddenCases),
  ].map((entry, index) => ({ ...entry, truth: expected[id][index] }));
}

const stream = createHash('shake256', { outputLength: 1 << 23 }).digest();
function drawsOf(id, params, length) {
  const { sample } = load('reference', id, 'solution');
  let offset = -4;
  const rng = () => (stream.readUInt32LE((offset += 4)) + 0.5) / 2 ** 32;
  return Array.from({ length }, () => sample(rng, params));
}

const DIGITS = 9;
// Where the fixture comes from a numerical maximum, whose place is known to half the digits.
const OPTIMISED_DIGITS = 6;
const near = (value, digits = DIGITS) =>
  Array.isArray(value) ? value.map((each) => near(each, digits)) : expect.closeTo(value, digits);

describe.each(Object.keys(expected))('%s', (id) => {
  const laws = load('exercises', id, 'law');
  const solution = load('reference', id, 'solution');

  describe.each(casesOf(id))('case %#', ({ params, c, truth }) => {
    test.each(['law', 'proposal'].filter((name) => truth[name]))('has the exact %s', (name) => {
      const law = laws[name](params);
      const digits = name === 'proposal' && truth.rate ? OPTIMISED_DIGITS : DIGITS;
      for (const [at, value] of truth[name]) {
        expect(law.contains(at)).toBe(true);
        expect((law.cdf ?? law.toCube)(at)).toEqual(near(value, digits));
      }
    });

    if (truth.c) test('has the exact c', () => expect(c).toEqual(near(truth.c)));

    for (const { name } of read('exercises', id, 'exercise.json').formulas ?? []) {
      test(`the reference's ${name} is exact`, () => {
        const value = solution[name](name === 'cholesky' ? params.covariance : params);
        const digits = name === 'rate' ? OPTIMISED_DIGITS : DIGITS;
        expect(value).toEqual(near(name === 'bound' ? truth.c : truth[name], digits));
      });
    }

    if (laws.law) {
      test('draws stay in the support in single precision', () => {
        const { contains } = laws.law(params);
        const single = (draw) => (draw.length ? Float32Array.from(draw) : Math.fround(draw));
        expect(drawsOf(id, params, 2000).filter((draw) => !contains(single(draw)))).toEqual([]);
      });
    }
  });
});

test.each([
  ['truncated-normal-naive', [3.241096705, 6.302974375]],
  ['truncated-normal-exponential', [1.208418724, 1.140942063, 1.012630071]],
  ['disc', [4 / Math.PI]],
  ['simplex-rejection', [6]],
])('%s has the published constants', (id, constants) => {
  const { cases } = read('exercises', id, 'exercise.json');
  expect(cases.map(({ c }) => c)).toEqual(near(constants, DIGITS - 1));
});

test.each([
  ['triangle', '0,0 1,1 0,1 1.0000001,1 0.3,0.2999999', '0.3,0.2999 -0.0001,0.5 0.5,1.0001 0,0,0'],
  ['disc', '1,0 -1.0000001,0 0,1 0.6,0.8000001', '0.6,0.8001 1,1 0,0,0'],
  ['sum-density', '0,0 800,800 -1e-9,1', '-0.0001,1 1,-0.0001 1,1,1'],
])('%s maps its edge into the cube and refuses what lies beyond', (id, edge, beyond) => {
  const law = load('exercises', id, 'law').law();
  const points = (text) => text.split(' ').map((point) => point.split(',').map(Number));
  expect(points(edge).filter(law.contains)).toEqual(points(edge));
  for (const u of points(edge).flatMap(law.toCube)) expect(u >= 0 && u <= 1).toBe(true);
  expect(points(beyond).filter(law.contains)).toEqual([]);
});

test('a region leaves room for rounding at its edge, and no more', () => {
  const { contains } = load('exercises', 'region', 'law').law(casesOf('region')[0].params);
  expect(contains([0.8, 0.9000001])).toBe(true);
  expect(contains([0.8, 0.9001])).toBe(false);
});

test.each(casesOf('region'))('region $label.en has area 1/c', ({ params, c }) => {
  const side = 600;
  let hits = 0;
  for (let i = 0.5; i < side; i++)
    for (let j = 0.5; j < side; j++) hits += Number(params.inside(i / side, j / side));
  expect(hits / side ** 2).toBeCloseTo(1 / c, 3);
});

test.each(casesOf('unnormalised-rejection'))('Mφ lies above $label.en', ({ params: { f, M } }) => {
  const grid = Array.from({ length: 24_001 }, (_, k) => k / 1000 - 12);
  expect(Math.max(...grid.map((x) => f(x) / normalPdf(x)))).toBeLessThanOrEqual(M);
});

describe.each(casesOf('posterior-rejection'))('posterior of $label.en', ({ params, truth }) => {
  test('M bounds the likelihood, and acceptance is within the stated range', () => {
    expect(truth.largestLikelihood).toBeLessThan(params.M);
    expect(truth.acceptance).toBeGreaterThan(0.05);
  });

  // Nothing else vouches for this reference, whose draws stand for the law.
  test('the reference has the mean and spread that quadrature gives', () => {
    const draws = drawsOf('posterior-rejection', params, 40_000);
    const average = (values) => values.reduce((sum, value) => sum + value) / values.length;
    const fiveErrors = 5 / Math.sqrt(draws.length);
    truth.mean.forEach((mean, k) => {
      const scores = draws.map((theta) => (theta[k] - mean) / truth.sd[k]);
      expect(Math.abs(average(scores))).toBeLessThan(fiveErrors);
      expect(Math.abs(average(scores.map((z) => z * z)) - 1)).toBeLessThan(Math.SQRT2 * fiveErrors);
    });
  });
});
