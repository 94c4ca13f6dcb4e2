import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DISGUISES } from '../../../bench/disguises';
import { handle } from '../../../grader/core/compile-requests';
import { findCopies } from '../../../grader/node/classroom/copies/copies';
import { evidenceCollector } from '../../../grader/node/classroom/copies/evidence';
import { Catalogue } from '../../../grader/node/course/catalogue';
import { Store } from '../../../grader/node/host/cache';
import { answersIn } from '../../support/answers';
import { root, solution } from '../../support/command';

const catalogue = new Catalogue();
const compiler = { compile: async (request) => handle(request, '') };
const [, disguised] = Object.values(DISGUISES);

/** The copies in a class, which has each student's answers by exercise id. */
async function copiesAmong(work, groupId = undefined) {
  const ids = [...new Set(Object.values(work).flatMap(Object.keys))];
  const collector = evidenceCollector(ids.map(catalogue.load), {
    compiler,
    cache: new Store(),
    version: '',
  });
  const students = [];
  for (const [name, texts] of Object.entries(work)) {
    const files = Object.entries(texts).map(([id, text]) => ({ path: id, stem: id, text }));
    const results = files.map(({ path }) => ({ id: path, file: path }));
    const evidence = await collector.ofAnswers(results, {
      files,
      answers: Object.fromEntries(ids.map((id) => [id, {}])),
    });
    students.push({
      id: name,
      groupId,
      exercises: results.map(({ id }) => ({ id, evidence: evidence.get(id) })),
    });
  }
  const solutions = await collector.ofSolutions();
  return findCopies({
    exercises: ids.map((id) => ({ id, solution: solutions.get(id) })),
    students,
  });
}

const briefly = (copies) =>
  copies.map(({ exercise, kind, students }) => `${exercise} ${kind} ${students}`);
const example = (student, id) =>
  readFileSync(join(root, 'examples', 'class', student, `${id}.ts`), 'utf8');

const FIFTEEN_LINES = `import type { Rng } from 'montegrade/math';

// I add the masses until they pass u.
export function sample(rng: Rng, { lambda }: { lambda: number }): number {
  const u = rng();
  let count = 0;
  let mass = Math.exp(-lambda);
  let total = mass;
  while (total < u) {
    count = count + 1;
    mass = (mass * lambda) / count;
    total = total + mass;
  }
  return count;
}`;

test('three identical answers of 15 lines are flagged, with the lines that they share', async () => {
  const same = { poisson: FIFTEEN_LINES };
  const copies = await copiesAmong({
    ada: same,
    bo: same,
    cy: same,
    di: { poisson: example('ben-sample', 'poisson') },
  });
  expect(briefly(copies)).toEqual(['poisson shared ada,bo,cy']);
  expect(copies[0].matches[1]).toMatchObject({
    other: 'ada',
    lines: expect.arrayContaining([3, 7, 11]),
  });
  expect(await copiesAmong({ ada: same, bo: same }, 'red')).toEqual([]);
});

test.each(['exponential', 'poisson', 'normal-laplace'])(
  'the solution of %s with an unused line is flagged',
  async (id) => {
    const text = solution(id).replace(/^ {2}(?=\S)/m, '  const unused = 1;\n  ');
    expect(briefly(await copiesAmong({ ada: { [id]: text } }))).toEqual([`${id} solution ada`]);
  },
);

test.each(['poisson', 'permutation', 'metropolis', 'poisson-inversion'])(
  'an obvious answer to %s is not, though it has the solution’s steps',
  async (id) => expect(await copiesAmong({ ada: { [id]: disguised(solution(id)) } })).toEqual([]),
);

test('evidence adds up over a pair’s exercises', async () => {
  const ids = ['laplace', 'poisson', 'binomial', 'normal'];
  const work = (some, change = String) =>
    Object.fromEntries(some.map((id) => [id, change(example('cleo-specimen', id))]));
  for (const id of ids)
    expect(await copiesAmong({ ada: work([id]), bo: work([id], disguised) })).toEqual([]);
  const copies = await copiesAmong({ ada: work(ids), bo: work(ids, disguised) });
  expect(briefly(copies)).toEqual(ids.map((id) => `${id} shared ada,bo`));
});

test('what much of the class wrote counts for little, and a starter for nothing', async () => {
  const text = disguised(example('cleo-specimen', 'normal-laplace'));
  const classOf = (size, one) =>
    Object.fromEntries(Array.from({ length: size }, (_, at) => [at, { 'normal-laplace': one }]));
  expect(await copiesAmong(classOf(2, text))).toHaveLength(1);
  expect(await copiesAmong(classOf(20, text))).toEqual([]);
  expect(
    await copiesAmong(
      classOf(2, readFileSync(join(root, 'exercises', 'normal-laplace', 'starter.ts'), 'utf8')),
    ),
  ).toEqual([]);
});

test('independently written wrong answers are not flagged', async () => {
  const answers = ['wrong/development', 'wrong/unseen'].flatMap((set) => answersIn(set));
  expect(answers.length).toBeGreaterThan(100);
  const work = Object.fromEntries(
    answers.map(({ exercise, text }, at) => [at, { [exercise]: text }]),
  );
  expect(briefly(await copiesAmong(work))).toEqual([]);
});
