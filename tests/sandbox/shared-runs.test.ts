import { RecentPasses } from '../../grader/grading/recent-passes';
import { buildProgram } from '../../grader/sandbox/compile/build-program';
import { Workspace } from '../../grader/sandbox/compile/workspace';

const workspace = new Workspace({ skipLoadingLibFiles: true, compilerOptions: { noLib: true } });

function digestOf(text, path = 'a.ts') {
  const files = [{ path, stem: path.slice(0, -3), language: 'ts', text }];
  return buildProgram(workspace, { files, libraries: [], countsProposals: false }).value.digest;
}

const PLAIN = "export function sample(rng, p) { const k = 'a b'; return -Math.log(rng()) / p[k]; }";

test('comments, spacing, quotes, types and the name of the file leave the digest alone', () => {
  const dressed = `// Mine.
    type P = Record<string, number>;
    export function sample(
      rng: () => number,
      p: P,
    ): number {
      const k = "a b" /* the key */
      return -Math.log(rng())
        / p[k]!
    }`;
  expect(digestOf(dressed, 'b.ts')).toBe(digestOf(PLAIN));
});

test.each([
  ['-Math', '+Math'],
  ['/ p', '* p'],
  ['a b', 'ab'],
  ['const', 'var'],
  ['return -', 'return\n-'],
  ['p[k]', 'p.k'],
])('%s is not %s', (from, to) => {
  expect(digestOf(PLAIN.replace(from, to))).not.toBe(digestOf(PLAIN));
});

test.each([
  ['pass', 1],
  ['fail', 2],
])(
  'two like answers that %s take %i run(s), and get results of their own',
  async (status, runs) => {
    const passes = new RecentPasses();
    const grade = jest.fn(async () => ({ result: { status, notes: [] }, pictures: [] }));
    (await passes.share('same', grade)).result.notes.push('a type error of the first');
    expect((await passes.share('same', grade)).result).toEqual({ status, notes: [] });
    expect(grade).toHaveBeenCalledTimes(runs);
  },
);

test('a like answer that comes during the run waits for it, and runs itself if that breaks', async () => {
  const passes = new RecentPasses();
  const grade = jest.fn(async () => ({ result: { status: 'pass' }, pictures: [] }));
  const [first, second] = await Promise.all([passes.share('a', grade), passes.share('a', grade)]);
  expect(grade).toHaveBeenCalledTimes(1);
  expect(second).toEqual(first);
  expect(second).not.toBe(first);

  const broken = () => Promise.reject(new Error('fault'));
  const outcomes = await Promise.allSettled([passes.share('b', broken), passes.share('b', grade)]);
  expect(outcomes.map(({ status }) => status)).toEqual(['rejected', 'fulfilled']);
});
