import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { LEVELS, MOST_TESTS_A_CASE } from '../../../grader/core/kinds/check';
import { KIND_NAMES } from '../../../grader/core/kinds/list';
import exerciseSchema from '../../../grader/schemas/exercise.schema.json';
import referenceSchema from '../../../grader/schemas/reference.schema.json';
import { benchFor, catalogue } from '../kinds/diagnosis/bench';

// The README's promise.
const BOUND = 1e-9;
// Under --thorough, the screen is read after each of 10 batches and the confirming stage after each of 100.
const MOST_READINGS = 110;

test('cases × checks × level is under the bound', () => {
  const cases =
    exerciseSchema.properties.cases.maxItems + referenceSchema.properties.hiddenCases.maxItems;
  const level = LEVELS.confirm + MOST_READINGS * LEVELS.decisive;
  expect(cases * MOST_TESTS_A_CASE * level).toBeLessThan(BOUND);
});

// For each kind, exercises on which all its checks are made between them.
const EXERCISES = {
  sampler: ['normal', 'gaussian-2d'],
  inversion: ['exponential'],
  rejection: ['beta-rejection', 'region'],
  estimator: ['normalising-constant'],
  function: ['lcg'],
  sequence: ['poisson-process'],
  kernel: ['metropolis'],
  optimiser: ['annealing'],
};

test.each(KIND_NAMES)('a case of a %s has no more checks than the bound counts', async (kind) => {
  const ids = [];
  for (const id of EXERCISES[kind]) {
    const exercise = catalogue.load(id);
    expect(exercise.manifest.kind).toBe(kind);
    const bench = await benchFor(id, {
      exercise: { ...exercise, cases: exercise.cases.slice(0, 2) },
    });
    const observations = await bench.observe(
      readFileSync(join(exercise.referenceFolder, 'solution.ts'), 'utf8'),
    );
    for (const { checks } of observations) {
      const tests = checks.filter(({ pValue }) => pValue !== undefined).map((check) => check.id);
      expect(new Set(tests).size).toBe(tests.length);
      ids.push(...tests);
    }
  }
  expect(new Set(ids).size).toBeLessThanOrEqual(MOST_TESTS_A_CASE);
  const manual = readFileSync(
    join(__dirname, '..', '..', '..', 'docs', 'how-grading-works.md'),
    'utf8',
  );
  expect(ids.filter((id) => !manual.includes(`\`${id}\``))).toEqual([]);
});
