import { gradeClass } from '../../support/class';
import { lines } from '../../support/command';

const NORMAL =
  'const normal = (rng) => Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());';
const brownian = (value) =>
  lines(
    NORMAL,
    'export function sample(rng, { T, m }) {',
    '  let w = 0;',
    `  return Array.from({ length: m }, (_, k) => ${value});`,
    '}',
  );
const metropolis = (next) =>
  lines(
    NORMAL,
    'export function step(rng, { logDensity, scale }, x) {',
    '  const y = x + scale * normal(rng);',
    `  return ${next};`,
    '}',
  );

// Each mark follows from the rules in docs/marks.md, for an exercise of 10 points. A kernel's `law`
// is worth 6 of them.
const ANSWERS = {
  'variance-for-deviation': {
    exercise: 'brownian',
    text: brownian('(w += (T / m) * normal(rng))'),
    expected: { score: 6.5, rule: 'slip', line: 4 },
  },
  'raw-uniforms': {
    exercise: 'brownian',
    text: brownian('rng()'),
    expected: { score: 0, rule: 'unrelated' },
  },
  // In doubles, eight steps of 3.9/9 leave less than one step, so the last variance is below 0.
  'variance-not-clamped': {
    exercise: 'brownian-bridge',
    text: lines(
      NORMAL,
      'export function sample(rng, { T, m, end }) {',
      '  const h = T / m;',
      '  const path = [];',
      '  for (let k = 0, t = 0, w = 0; k < m; k++, t += h) {',
      '    w += (h / (T - t)) * (end - w) + Math.sqrt((h * (T - t - h)) / (T - t)) * normal(rng);',
      '    path.push(w);',
      '  }',
      '  return path;',
      '}',
    ),
    expected: { score: 6.5, rule: 'slip', line: 6 },
  },
  'ratio-upside-down': {
    exercise: 'metropolis',
    text: metropolis('Math.log(rng()) < logDensity(x) - logDensity(y) ? y : x'),
    expected: { score: 6.5, rule: 'slip', line: 4 },
  },
  'never-moves': {
    exercise: 'metropolis',
    text: 'export const step = (rng, params, x) => x;\n',
    expected: { score: 0, rule: 'unrelated' },
  },
  // Slice sampling keeps the target (Neal, 2003), and is not the step that was asked for.
  'slice-sampler': {
    exercise: 'metropolis',
    text: lines(
      NORMAL,
      'export function step(rng, { logDensity }, x) {',
      '  const level = logDensity(x) + Math.log(rng());',
      '  let low = x - 20 * rng();',
      '  let high = low + 20;',
      '  for (;;) {',
      '    const y = low + (high - low) * rng();',
      '    if (logDensity(y) > level) return y;',
      '    if (y < x) low = y;',
      '    else high = y;',
      '  }',
      '}',
    ),
    expected: { score: 3.25, rule: 'other-method' },
  },
};

describe('sequences and kernels under partial marking', () => {
  const files = Object.fromEntries(
    Object.entries(ANSWERS).map(([name, { exercise, text }]) => [`${name}/${exercise}.ts`, text]),
  );
  let graded;
  beforeAll(() => (graded = gradeClass(files, ['--marking', 'partial'])));

  test.each(Object.entries(ANSWERS))('%s', (name, { exercise, expected }) => {
    const { score, credit, slip } = graded.resultOf(name, exercise);
    expect({ score, rule: credit?.rule, line: slip?.line }).toEqual(expected);
  });
});
