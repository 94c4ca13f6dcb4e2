import { benchFor, catalogue } from './bench';

import { behaviourOf } from '../../../../grader/core/verdict/known-mistakes';

const VALUES = [
  'NaN',
  '0',
  '(rng() < 0.5 ? Infinity : -Infinity)',
  '1.7e308 * (2 * rng() - 1)',
  '1e99 * rng()',
  '5e-324 * Math.floor(9 * rng())',
  '(rng() < 0.999 ? NaN : rng())',
  '1 / rng() ** 30',
];

const scalar = (value) => `export const sample = (rng) => ${value};`;
const ANSWERS = {
  'atom-exponential': scalar,
  bernoulli: scalar,
  disc: (value) => `const rng = () => 0.75;
    export const bound = () => ${value};
    export const propose = (rng) => [${value}, ${value}];
    export const sample = (rng) => propose(rng);`,
  pi: (value) => `export function estimate(rng, _, n) {
    for (let point = 0; point < n; point++);
    return { value: ${value}, low: ${value}, high: ${value} };
  }`,
};

test.each(Object.keys(ANSWERS))('%s: wild values get a diagnosis, and go into JSON', async (id) => {
  const whole = catalogue.load(id);
  const manifest = { ...whole.manifest, draws: whole.manifest.kind === 'estimator' ? 200 : 4000 };
  const bench = await benchFor(id, { exercise: { ...whole, manifest } });
  const mistakes = [];
  for (const value of VALUES) {
    const observations = await bench.observe(ANSWERS[id](value));
    const behaviour = behaviourOf(observations, manifest);
    JSON.stringify(behaviour, (_, entry) => {
      if (typeof entry === 'number' && !Number.isFinite(entry))
        throw new Error(`${value}: ${entry}`);
      return entry;
    });
    mistakes.push({ name: value, hint: 'Look again.', behaviour });
    for (const known of [[], mistakes]) {
      const [first] = bench.diagnose(observations, known);
      expect([value, first.id]).not.toEqual([value, 'unexplained']);
      expect(first.message).not.toContain('undefined');
    }
  }
});
