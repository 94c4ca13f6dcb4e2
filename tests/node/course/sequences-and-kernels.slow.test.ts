import { gradeClass } from '../../support/class';
import { folderWith, montegrade } from '../../support/command';
import { ownExercise, starterOf } from './own-exercise';

// Heat-bath updates of a ring of Ising spins, at these sites in turn.
const sweep = (name, sites, field = '2 * beta') => `
export function ${name}(rng: () => number, { beta }: { beta: number }, s: number[]) {
  for (const i of ${sites}) {
    const around = s[(i + 1) % 4] + s[(i + 3) % 4];
    s[i] = rng() < 1 / (1 + Math.exp(-${field} * around)) ? 1 : -1;
  }
  return s;
}`;

const ISING = ownExercise('ising', {
  manifest: { kind: 'kernel', choices: ['backwards'], cases: [{ params: { beta: 0.4 } }] },
  shown: {
    'starter.ts': starterOf('step'),
    'law.ts': `
      import { finiteStates } from 'montegrade/laws';
      const states = Array.from({ length: 16 }, (_, k) => [0, 1, 2, 3].map((i) => ((k >> i) & 1 ? 1 : -1)));
      export const law = ({ beta }) =>
        finiteStates(states, (s) => Math.exp(beta * s.reduce((sum, spin, i) => sum + spin * s[(i + 1) % 4], 0)));`,
  },
  secret: { 'solution.ts': sweep('step', '[0, 1, 2, 3]') + sweep('backwards', '[3, 2, 1, 0]') },
});

// The sizes of the generations of a branching process, up to its extinction. It has no law.ts.
const generations = (children) => `
export function sample(rng: () => number, { p }: { p: number }) {
  const sizes: number[] = [];
  for (let size = 1; size > 0 && sizes.length < 6; sizes.push(size)) size = ${children};
  return sizes;
}`;
const EACH = 'Array.from({ length: size }, rng).filter((u) => u < p).length * 2';
const BRANCHING = ownExercise('branching', {
  manifest: { kind: 'sequence', maxLength: 20, cases: [{ params: { p: 0.6 } }] },
  secret: { 'solution.ts': generations(EACH) },
});

// Its sum is 0 and its last entry 0.3 but for rounding, which differs from one algorithm to another.
const centred = (type) => `
export function sample(rng: () => number) {
  const list = new ${type}(5).fill(0).map(() => rng());
  const mean = (list.reduce((sum, x) => sum + x) + 0.3) / 5;
  return ${type}.from([...list.map((x) => x - mean), 0.3 + list[0] - list[0]]);
}`;
const CENTRED = ownExercise('centred', {
  manifest: { kind: 'sequence' },
  secret: { 'solution.ts': centred('Float64Array') },
});

const step = (body) => `export const step = (rng, params, s) => ${body};`;
const sample = (body) => `export const sample = (rng) => ${body};`;
const ANSWERS = [
  ['ising', 'backwards', sweep('step', '[3, 2, 1, 0]'), 10, undefined],
  ['ising', 'one-site', sweep('step', '[Math.floor(4 * rng())]'), 6, 'other-kernel'],
  ['ising', 'too-hot', sweep('step', '[0, 1, 2, 3]', 'beta'), 0, 'joint-target-lost'],
  ['ising', 'site-left-out', sweep('step', '[0, 1, 2]'), 0, 'coordinate-stuck'],
  ['ising', 'still', step('s'), 0, 'chain-stuck'],
  ['ising', 'no-randomness', step('s.map((spin) => -spin)'), 0, 'private-generator'],
  ['ising', 'zeros', step('s.map(() => Math.round(rng()))'), 0, 'leaves-support'],
  ['ising', 'not-a-number', step('s.map(() => NaN)'), 0, 'not-finite'],
  ['ising', 'nothing-returned', step('undefined'), 0, 'wrong-type'],
  ['branching', 'by-complement', generations(EACH.replace('u < p', 'u > 1 - p')), 10, undefined],
  ['branching', 'one-draw-for-all', generations('rng() < p ? 2 * size : 0'), 0, 'summary-wrong'],
  ['branching', 'too-long', sample('new Array(21).fill(1)'), 0, 'too-long'],
  ['branching', 'a-number', sample('rng()'), 0, 'wrong-type'],
  ['branching', 'with-a-hole', sample('[1, undefined]'), 0, 'wrong-type'],
  ['branching', 'infinite', sample('[1 / 0]'), 0, 'not-finite'],
  ['branching', 'empty', sample('[]'), 0, 'constant'],
  ['centred', 'single-precision', centred('Float32Array'), 10, undefined],
].map(([exercise, name, text, score, diagnosis]) => ({ exercise, name, text, score, diagnosis }));

let resultOf;
beforeAll(() => {
  const exercises = folderWith({ ...ISING, ...BRANCHING, ...CENTRED });
  const files = ANSWERS.map(({ exercise, name, text }) => [`${name}/${exercise}.ts`, text]);
  const flags = ['--exercises', exercises, '--only', 'ising,branching,centred'];
  ({ resultOf } = gradeClass(Object.fromEntries(files), flags));
});

test.each(ANSWERS)('$exercise: $name earns $score', ({ exercise, name, score, diagnosis }) => {
  const result = resultOf(name, exercise);
  expect({ score: result.score, diagnosis: result.diagnosis[0]?.id }).toEqual({ score, diagnosis });
});

test('a list that is too long is told the limit', () => {
  expect(resultOf('too-long', 'branching').diagnosis[0].message).toContain('more than 20 numbers');
});

test('verify names what an author left out or got wrong', () => {
  const sequence = (body) => ({
    manifest: { kind: 'sequence' },
    shown: { 'law.ts': `export const sequence = () => (${body});` },
    secret: { 'solution.ts': 'export const sample = (rng: () => number) => [rng()];' },
  });
  const cwd = folderWith({
    ...ownExercise('no-target', { manifest: { kind: 'kernel' } }),
    ...ownExercise(
      'misses-rule',
      sequence("{ invariants: [{ rule: 'it is small', holds: (list) => list[0] < 0.5 }] }"),
    ),
    ...ownExercise(
      'summary-throws',
      sequence("{ summaries: [{ name: 'it', of: (list) => list.nothing() }] }"),
    ),
  });
  const { status, stdout } = montegrade(['verify'], { cwd });
  expect(status).toBe(1);
  expect(stdout).toContain('exercises/no-target/law.ts must export law(params)');
  expect(stdout).toContain('breaks the rule that it is small');
  expect(stdout).toMatch(/summary-throws\/law\.ts.*list\.nothing is not a function/);
});
