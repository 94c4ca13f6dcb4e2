// Expected values: mpmath, SciPy and exact integers (tests/fixtures/estimators.py).
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ksDistance } from '../../reference/ks-distance/solution';
import { lcg } from '../../reference/lcg/solution';

const ROOT = join(__dirname, '..', '..');
const read = (...path) => JSON.parse(readFileSync(join(ROOT, ...path), 'utf8'));
const fixture = read('tests', 'fixtures', 'estimators.json');

// Manifests give true values to 12 significant digits.
const DIGITS_KEPT = 1e-11;
// `verify` refuses a coverage under 93.5%; the textbook interval must stay clear of that.
const LEAST_COVERAGE = 0.942;
// The grader allows 1.1 times the reference's spread; plain averaging must be clearly beyond it.
const LEAST_GAIN = 1.3;

function casesOf(id) {
  const manifest = read('exercises', id, 'exercise.json');
  const { hiddenCases } = read('reference', id, 'reference.json');
  return [
    ...manifest.cases.map((entry) => ({ ...entry, folder: 'exercises' })),
    ...hiddenCases.map((entry) => ({ ...entry, folder: 'reference' })),
  ].map((entry, index) => ({ n: manifest.n, ...entry, expected: fixture[id][index] }));
}

function expectClose(actual, expected) {
  expect(Math.abs(actual - expected)).toBeLessThanOrEqual(DIGITS_KEPT * Math.abs(expected));
}

describe('lcg', () => {
  const cases = casesOf('lcg');

  test.each(cases)('the reference follows exact integers: $label.en', ({ params, expected }) => {
    const { generator, n } = params;
    const values = lcg(generator, n);
    expect(values).toHaveLength(n);
    expect(values[0]).toBe(expected.first / generator.m);
    expect(values[n - 1]).toBe(expected.last / generator.m);
  });

  test('the fifth generator ends on the known state 1387838121', () => {
    expect(lcg(cases[4].params.generator, 10_000).at(-1) * 2 ** 31).toBe(1387838121);
  });

  test("the statement's lesson holds", () => {
    const [lines, short] = [1, 2].map((index) => lcg(cases[index].params.generator, 10_000));
    const offsets = lines.slice(1).map((u, k) => Math.abs(3 * lines[k] - u).toFixed(9));
    expect(new Set(offsets).size).toBe(3);
    expect(cases[1].expected.pValue).toBeCloseTo(0.53, 2);
    expect(new Set(short).size).toBe(770);
    expect(cases[2].expected.pValue).toBeCloseTo(0.002, 3);
  });
});

describe('ks-distance', () => {
  const cases = casesOf('ks-distance');

  test.each(cases)("the reference agrees with SciPy's kstest: $label.en", (entry) => {
    expectClose(ksDistance(entry.params.values), entry.expected.distance);
  });

  test('the public cases reach the supremum on both sides of a step', () => {
    const shown = cases.filter(({ folder }) => folder === 'exercises');
    expect(new Set(shown.map(({ expected }) => expected.side))).toEqual(new Set([1, -1]));
  });
});

test('the two public integrals have their published values', () => {
  const { cases } = read('exercises', 'integral', 'exercise.json');
  expect(cases.map(({ value }) => value)).toEqual([0.882081390762, 0.0412382782361]);
});

const estimators = Object.keys(fixture).filter((id) => !['lcg', 'ks-distance'].includes(id));

describe.each(estimators)('%s', (id) => {
  const cases = casesOf(id);

  test.each(cases)('the true value is right: $label.en', ({ value, expected }) => {
    expectClose(value, expected.value);
  });

  test.each(cases)('the textbook interval covers at this n: $label.en', ({ n, expected }) => {
    expect(n).toBe(expected.n);
    expect(expected.coverage).toBeGreaterThanOrEqual(LEAST_COVERAGE);
  });

  if (existsSync(join(ROOT, 'exercises', id, 'functions.ts'))) {
    test.each(cases)('the functions are those integrated: $label.en', (entry) => {
      const functions = jest.requireActual(join(ROOT, entry.folder, id, 'functions.ts'));
      for (const [key, { at, is }] of Object.entries(entry.expected.probes)) {
        const given = functions[entry.params[key].$function];
        at.forEach((argument, k) => expectClose(Number(given(argument)), Number(is[k])));
      }
    });
  }

  if (id.endsWith('recycling')) {
    test.each(cases)('M is slack, and recycling pays: $label.en', ({ params, expected }) => {
      expect(expected.tightM).toBeLessThanOrEqual((2 / 3) * params.M);
      expect(expected.plainOverRecycled).toBeGreaterThanOrEqual(LEAST_GAIN);
    });
  } else if ('M' in cases[0].params) {
    test.each(cases)('M is a bound: $label.en', ({ params, expected }) => {
      expect(expected.tightM).toBeLessThanOrEqual(params.M);
    });
  }
});
