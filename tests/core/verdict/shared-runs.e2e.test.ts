import { buildProgram } from '../../../grader/core/compiler/build-program';
import { Workspace } from '../../../grader/core/compiler/workspace';
import { SharedRuns, shareRun } from '../../../grader/core/verdict/shared-runs';
import { makePlan, openServices } from '../../../grader/node/commands/plan';
import { createStudentGrader } from '../../../grader/node/commands/student-grader';
import { openCourse } from '../../../grader/node/course/course';
import { Compiler } from '../../../grader/node/host/compiler-process';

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

const sharingOf = (runs) => ({
  claimRun: (digest) => runs.claim(digest),
  publishRun: async (outcome) => runs.publish(outcome),
});

test('a like answer that comes during the run waits for it, and runs itself if that breaks', async () => {
  const sharing = sharingOf(new SharedRuns());
  const run = jest.fn(async () => ({ status: 'pass' }));
  const [first, second] = await Promise.all([0, 1].map(() => shareRun(sharing, 'a', run)));
  expect(run).toHaveBeenCalledTimes(1);
  expect(second).toEqual(first);
  expect(second).not.toBe(first);

  const broken = () => Promise.reject(new Error('fault'));
  const outcomes = await Promise.allSettled(
    [broken, run].map((one) => shareRun(sharing, 'b', one)),
  );
  expect(outcomes.map(({ status }) => status)).toEqual(['rejected', 'fulfilled']);
});

test('nobody waits for the run of a thread that died', async () => {
  const runs = new SharedRuns();
  await runs.claim('a');
  const waiting = shareRun(sharingOf(runs), 'a', async () => 'own');
  runs.abandon();
  expect(await waiting).toBe('own');
});

test('the outcome that was used longest ago makes room', async () => {
  const runs = new SharedRuns(8);
  for (const digest of ['a', 'b']) runs.publish({ digest, json: '1234' });
  await runs.claim('a');
  runs.publish({ digest: 'c', json: '5678' });
  const known = await Promise.all(['a', 'b', 'c'].map((digest) => runs.claim(digest)));
  expect(known).toEqual(['1234', undefined, '5678']);
});

describe('two students whose answers differ in comments, spacing and types', () => {
  const compiler = new Compiler('small');
  afterAll(() => compiler.close());
  const request = { ids: ['exponential'], seed: 'twins', withHidden: false };
  const plan = makePlan(openCourse({}, false), { marking: 'partial' }, request);

  /** Grades them together, and counts the answers that were run. */
  async function gradeClass(texts) {
    const gradeStudent = createStudentGrader(plan, openServices(plan, [compiler]));
    const listener = { onVerdict: jest.fn(), onResult() {} };
    const outcomes = await Promise.all(
      texts.map((text) => {
        const files = [{ path: 'exponential.ts', stem: 'exponential', language: 'ts', text }];
        const work = { files, answers: { exponential: { path: files[0].path } }, notes: [] };
        const who = { id: 'twin', name: 'Twin Example', report: '', submitted: true };
        return gradeStudent({ who, work, overrides: [], listener });
      }),
    );
    return {
      runs: listener.onVerdict.mock.calls.length,
      results: outcomes.map(({ student }) => student.exercises[0]),
      pages: outcomes.map(({ page }) => page()),
    };
  }

  test.each([
    ['that pass', 'return -Math.log(1 - rng()) / lambda;', 'pass', 1, [undefined, undefined]],
    ['with a slip', 'return -Math.log(1 - rng()) * lambda;', 'fail', 1, [1, 5]],
    ['that throw', 'return -Math.nope(1 - rng()) / lambda;', 'error', 2, [1, 5]],
    [
      'that print',
      'console.log(`${sample}`); return -Math.log(1 - rng()) / lambda;',
      'pass',
      2,
      [undefined, undefined],
    ],
  ])('%s: each gets what they would get alone', async (_, body, status, runs, lines) => {
    const plain = `export function sample(rng, { lambda }) { ${body} }`;
    const dressed = `// Mine.
      type Params = { lambda: number };

      export function sample(rng: () => number, { lambda }: Params): number {
        ${body}
      }`;
    const together = await gradeClass([plain, dressed]);
    expect(together.runs).toBe(runs);
    expect(together.results.map((result) => result.status)).toEqual([status, status]);
    expect(together.results.map(({ diagnosis }) => diagnosis.at(-1)?.line)).toEqual(lines);
    const alone = await gradeClass([dressed]);
    expect(together.results[1]).toEqual(alone.results[0]);
    expect(together.pages[1]).toBe(alone.pages[0]);
  });
});
