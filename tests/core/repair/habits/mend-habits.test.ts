import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { MATH_LIBRARY } from '../../../../grader/core/compiler/program';
import { mendHabits } from '../../../../grader/core/repair/habits/mend-habits';
import { readingOf } from '../../../../grader/core/repair/reading';
import { Catalogue } from '../../../../grader/node/course/catalogue';
import { filesUnder } from '../../../../grader/node/host/folders';
import { answersIn } from '../../../support/answers';
import { lines, root, solution } from '../../../support/command';
import { around, mendedOf, workspace } from '../support';

test('every fault is told at once, and each once, with all its lines', () => {
  const { faults } = mendedOf(
    lines(
      'function sample(rng, a, b) {',
      '  # inverse',
      '  u = log(rng())',
      '  v = log(rng())',
      '  return u^2 + v / a',
      '}',
    ),
  );
  expect(faults.map(({ id, lines }) => [id, lines]).sort()).toEqual([
    ['comment', [2]],
    ['export', [1]],
    ['power', [5]],
    ['signature', [1]],
    ['spelling', [3, 4]],
    ['undeclared', [3, 4]],
  ]);
});

test.each([
  ['Python', 'import math\n\ndef sample(rng, params):\n    return -math.log(rng())\n', 3],
  ['R', 'sample <- function(rng, a) {\n  -log(runif(1)) / a\n}\n', 1],
  ['MATLAB', 'function x = sample(a)\n  x = -log(rand) / a;\nend\n', 1],
  ['C', '#include <math.h>\ndouble sample(double a) {\n  return -log(rng()) / a;\n}\n', 2],
])('a whole answer in %s is named, and not mended', (language, text, line) => {
  expect(mendedOf(text)).toMatchObject({
    foreign: { language, line },
    faults: [],
    files: [{ text }],
  });
});

test('a sampler of another language gets a stand-in only where it is a part of the answer', () => {
  const whole = mendedOf(around('return a + Math.sqrt(b) * rnorm(1);'));
  expect(whole.faults).toMatchObject([{ id: 'noSampler' }]);
  expect(whole.files[0].text).toContain('rnorm(1)');
  const part = mendedOf(
    around('const y = a + b * rnorm(1); return Math.log(rng()) < f(y) - f(a) ? y : a;'),
  );
  expect(part.faults).toMatchObject([{ id: 'borrowed' }]);
  expect(part.files[0].text).not.toContain('rnorm');
});

test('a habit in a function that nothing calls is left alone', () => {
  expect(mendedOf(`const old = (x) => log(x) ^ 2;\n${around('return a * rng();')}`).faults).toEqual(
    [],
  );
});

test('no right answer has a fault of language', () => {
  const catalogue = new Catalogue();
  const solutions = catalogue.ids.map((exercise) => ({
    exercise,
    name: 'solution',
    text: solution(exercise),
  }));
  const told = [...solutions, ...answersIn('correct')].flatMap(({ exercise, name, text }) => {
    const files = [{ path: 'a.ts', stem: 'a', language: 'ts', text }];
    const source = { files, libraries: [MATH_LIBRARY], countsProposals: false };
    const { faults, foreign } = mendHabits(workspace, readingOf(catalogue.load(exercise), source));
    return [...faults, ...(foreign ? [foreign] : [])].map((fault) => [exercise, name, fault]);
  });
  expect(told).toEqual([]);
});

test('every habit that the code names has its words', () => {
  const folder = join(root, 'grader', 'core', 'repair');
  const code = filesUnder(folder)
    .map((path) => readFileSync(join(folder, path), 'utf8'))
    .join();
  const named = [
    ...code.matchAll(/\bmend\(\s*'(\w+)'|\basHabit\([^;]*?, '(\w{4,})'(?:,|\);)/g),
  ].map((match) => match[1] ?? match[2]);
  const words = parse(readFileSync(join(root, 'templates', 'wording', 'habits.yaml'), 'utf8'));
  expect(named.length).toBeGreaterThan(40);
  expect(named.filter((id) => !words[id])).toEqual([]);
});
