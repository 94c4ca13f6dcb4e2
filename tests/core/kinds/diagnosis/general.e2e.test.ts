import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith, root } from '../../../support/command';
import { benchFor, catalogue, idsOf, isFullRun } from './bench';

const folder = join(root, 'tests', 'answers', 'wrong', 'development');
const answer = (id, name) => readFileSync(join(folder, id, `${name}.ts`), 'utf8');

// One answer or two for each stage of the diagnosis.
const SLICE = {
  exponential: ['rate-a-thousandth-high', 'three-decimals', 'golden-ratio', 'own-generator'],
  normal: ['clamped', 'autoregressive', 'logistic', 'mean-as-fallback'],
  binomial: ['sum-from-one'],
  'box-muller': ['one-sign'],
  'normal-laplace': ['c-three-percent-low', 'proposal-rate-inverted'],
  integral: ['length-twice', 'one-standard-error', 'fixed-sample-size'],
  disc: ['gives-up-after-five'],
  lcg: ['first-value-skipped'],
};
const namesIn = (id) => readdirSync(join(folder, id)).map((file) => file.replace(/\.ts$/, ''));
const answers = isFullRun
  ? readdirSync(folder).map((id) => [id, namesIn(id)])
  : Object.entries(SLICE);

// The first line of each answer names the diagnosis that its fault calls for.
describe.each(answers)('wrong answers to %s', (id, names) => {
  let bench, mistakes;
  beforeAll(async () => {
    bench = await benchFor(id, { withHidden: isFullRun });
    mistakes = isFullRun ? await bench.knownMistakes() : [];
  }, 600_000);

  test.each(names)('%s', async (name) => {
    const text = answer(id, name);
    const observations = await bench.observe(text);
    for (const language of ['en', 'fr']) {
      const diagnosis = bench.diagnose(observations, mistakes, language);
      expect(`// Diagnosis: ${idsOf(diagnosis).join(', ')}`).toBe(text.split('\n')[0]);
      expect(diagnosis[0].message).not.toMatch(/undefined|\[object| {2}| [.,]/);
    }
  });
});

describe('figures', () => {
  let bench;
  beforeAll(async () => void (bench = await benchFor('exponential', { withHidden: true })));

  test('a factor is measured', async () => {
    const observations = await bench.observe(answer('exponential', 'rate-two-percent-high'));
    const factor = Number(/scaled by ([\d.]+\d)/.exec(bench.diagnose(observations)[0].message)[1]);
    expect(factor).toBeCloseTo(1 / 1.02, 2);
  });

  test('a NaN comes with the uniform that gave it', async () => {
    const observations = await bench.observe(answer('exponential', 'negative-logarithm'));
    const [{ message }] = bench.diagnose(observations);
    expect(Number(/is NaN; it came from the uniform ([\d.]+\d)/.exec(message)[1])).toBeLessThan(
      0.01,
    );
  });

  test('hidden cases change nothing when a public one fails', async () => {
    const observations = await bench.observe(answer('exponential', 'rate-inside-logarithm'));
    const shown = observations.filter(({ secret }) => !secret);
    expect(shown.length).toBeLessThan(observations.length);
    expect(bench.diagnose(observations)).toEqual(bench.diagnose(shown));
  });

  test.each([
    ['-Math.log(rng())', 'parameter-ignored'],
    ['(-3 * Math.log(rng())) / lambda', 'scaled'],
    ['NaN', 'not-finite'],
  ])('there are none when only hidden cases give %s', async (wrong, id) => {
    const observations = await bench.observe(`export const sample = (rng, { lambda }) =>
      [1, 0.25, 8].includes(lambda) ? -Math.log(rng()) / lambda : ${wrong};`);
    const [first] = bench.diagnose(observations);
    expect(first.id).toBe(id);
    expect(first.message).toMatch(/^Your answer passes the public cases/);
    expect(first.message.replace('0/0', '')).not.toMatch(/\d/);
  });
});

test('an exercise with no exact law is described from its reference alone', async () => {
  const exercise = catalogue.load('exponential');
  const lawless = {
    ...exercise,
    folder: folderWith(),
    manifest: { ...exercise.manifest, draws: 20_000 },
  };
  const bench = await benchFor('exponential', { exercise: lawless });
  expect(bench.key.laws).toBeUndefined();
  const describe = async (value) =>
    bench.diagnose(await bench.observe(`export const sample = (rng, { lambda }) => ${value};`))[0];
  expect((await describe('-Math.log(rng()) * lambda')).message).toContain('multiplied by λ²');
  expect((await describe('Math.log(rng()) / lambda')).id).toBe('mirrored');
  expect((await describe('Math.min(-Math.log(rng()), 2) / lambda')).id).toBe('clamped');
});
