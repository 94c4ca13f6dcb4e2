import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gradeClass, withAssignment } from '../../support/class';
import { folderWith, lines, montegrade } from '../../support/command';

const exponential = (...body) => lines('export function sample(rng, { lambda }) {', ...body, '}');

// Each mark follows from the rules in docs/marks.md, for an exercise of 10 points.
const ANSWERS = {
  language: [
    exponential('  u = runif(1) # uniform', '  return -log(u) / lambda'),
    8.5,
    'language',
    [2, 3],
  ],
  'language-and-slip': [
    exponential('  const u = rng();', '  return -log(u) * lambda;'),
    5.525,
    'language',
    [3],
  ],
  'two-slips': [
    exponential('  const e = Math.log(1 - rng());', '  return e * lambda;'),
    4.225,
    'slip',
    [2, 3],
  ],
  priced: [exponential('  return 1 - Math.exp(-lambda * rng());'), 1.5, 'mistake'],
  python: [
    'def sample(rng, params):\n    u = rng()\n    return -log(1 - u) / params["lambda"]\n',
    2,
    'attempt',
  ],
  library: [exponential('  return rexp(1, lambda);'), 0, 'unrelated'],
  slow: [
    exponential(
      '  let one = 0;',
      '  for (let i = 0; i < 40000; i++) one = Math.sqrt(one + i) / Math.sqrt(one + i + 1e-300) || 1;',
      '  return (-one * Math.log(rng())) / lambda;',
    ),
    8.5,
    'slow',
  ],
};

let graded;
const resultOf = (name) => graded.resultOf(name, 'exponential');
beforeAll(() => {
  const files = Object.entries(ANSWERS).map(([name, [text]]) => [`${name}/exponential.ts`, text]);
  const mistakeCredits = { exponential: { 'cdf-not-inverted': 0.15 } };
  const assignment = {
    marking: 'partial',
    hints: 'none',
    mistakeCredits,
    limits: { cpuSeconds: 3 },
  };
  graded = gradeClass(Object.fromEntries(files), withAssignment(assignment));
});

test.each(Object.entries(ANSWERS))('%s', (name, [, mark, rule, shown]) => {
  const { score, credit, slip, status } = resultOf(name);
  expect([score, credit.rule, slip?.lines]).toEqual([mark, rule, shown]);
  expect(status).not.toBe('pass');
});

test('the spelling is told without hints, and the line of a slip is not', () => {
  const { diagnosis, notes } = resultOf('language-and-slip');
  expect(diagnosis.map(({ id }) => id)).toEqual([
    'language:spelling',
    'mended',
    'mistake:rate-as-mean',
  ]);
  expect(notes).toEqual([]);
  const page = readFileSync(join(graded.out, 'students', 'language-and-slip.html'), 'utf8');
  expect(page).toContain('write <code>Math.log</code> in place of <code>log</code>');
});

test('a slow answer is shown its loop, and goes to the review as another language does', () => {
  expect(resultOf('slow').diagnosis.at(-1)).toMatchObject({ id: 'slow', line: 3 });
  const flagged = Object.keys(ANSWERS).filter((name) =>
    resultOf(name).notes.some(({ review }) => review),
  );
  expect(flagged).toEqual(['python', 'slow']);
});

test('a price for a mistake that does not exist is refused', () => {
  const flags = withAssignment({ mistakeCredits: { exponential: { sign: 0.5 } } });
  const { status, stderr } = montegrade(['check', ...flags], {
    cwd: folderWith({ 'exponential.ts': '' }),
  });
  expect(status).toBe(2);
  expect(stderr).toMatch(/"sign", which is no known mistake of exponential.*sign-lost/s);
});
