import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gradeClass } from '../../support/class';
import { folderWith, montegrade, readResults, solution } from '../../support/command';

const files = {
  'ada/exponential.ts': solution('exponential'),
  'bob/exponential.ts':
    'export const sample = (rng, { lambda }) => -1.02 * Math.log(rng()) / lambda;',
  'cy/exponential.ts': `// Another name and comment.\n${solution('exponential')}`,
  'cy/bernoulli.ts': "export function sample(): number { throw 'no'; }",
};
const bytesOf = (out, file = 'results.json') => readFileSync(join(out, file), 'utf8');
let whole;

function regrade(flags, out = join(folderWith(), 'out')) {
  const { status, stderr } = montegrade([
    'grade',
    whole.input,
    '--seed',
    'test',
    '--out',
    out,
    ...flags,
  ]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return out;
}

beforeAll(() => void (whole = gradeClass(files, ['--jobs', '3'])));

test('the same code gets the same statistics, whoever wrote it', () => {
  expect(whole.resultOf('cy', 'exponential').checks).toEqual(
    whole.resultOf('ada', 'exponential').checks,
  );
});

test('one job and no cache give the same bytes as three jobs', () => {
  const out = regrade(['--jobs', '1', '--no-cache']);
  for (const file of [
    'results.json',
    'grades.csv',
    'index.html',
    'review.html',
    'students/bob.html',
  ]) {
    expect(bytesOf(out, file)).toBe(bytesOf(whole.out, file));
  }
});

describe('the cache', () => {
  const entriesOf = (out) => {
    const folder = join(out, '.montegrade', 'cache');
    return readdirSync(folder).map((name) => join(folder, name));
  };
  const copyOfOut = () => {
    const out = folderWith();
    cpSync(whole.out, out, { recursive: true });
    return out;
  };

  test('gives the same bytes, and is not added to by a run that changes nothing', () => {
    const out = regrade([], copyOfOut());
    expect(bytesOf(out)).toBe(bytesOf(whole.out));
    // An entry for each answer, and the fingerprints of three students and of the solutions.
    expect(entriesOf(out)).toHaveLength(Object.keys(files).length + 4);
  });

  test('is ignored where it is damaged or forged', () => {
    const out = copyOfOut();
    for (const entry of entriesOf(out)) {
      const text = readFileSync(entry, 'latin1');
      const forged = text.replace('"status":"fail"', '"status":"pass"');
      writeFileSync(entry, forged === text ? text.slice(0, 100) : forged, 'latin1');
    }
    expect(bytesOf(regrade([], out))).toBe(bytesOf(whole.out));
  });

  test('sees a change to a file that the answer imports', () => {
    const cwd = folderWith({
      'exponential.ts': "export { sample } from './work';",
      'work.ts': solution('exponential'),
    });
    expect(montegrade(['check'], { cwd }).status).toBe(0);
    writeFileSync(join(cwd, 'work.ts'), 'export const sample = () => 1;');
    expect(montegrade(['check'], { cwd }).status).toBe(1);
  });
});

describe('shards', () => {
  let shards;
  beforeAll(() => void (shards = ['1/2', '2/2'].map((shard) => regrade(['--shard', shard]))));

  test('merge, in any order, into the bytes of one run', () => {
    const out = join(folderWith(), 'merged');
    expect(shards.map((shard) => readResults(shard).students.length)).toEqual([2, 1]);
    expect(montegrade(['merge', shards[1], shards[0], '--out', out]).status).toBe(0);
    for (const file of ['results.json', 'grades.csv', 'index.html', 'students/cy.html']) {
      expect(bytesOf(out, file)).toBe(bytesOf(whole.out, file));
    }
  });

  test.each([
    ['Missing of the 2 shards: 2', () => [shards[0]]],
    ['is given twice', () => [shards[0], shards[1], shards[0]]],
    ['is not the output of a shard', () => [whole.out]],
    ['their seeds differ', () => [shards[0], regrade(['--shard', '2/2', '--seed', 'other'])]],
    [
      'settings or grader versions differ',
      () => [shards[0], regrade(['--shard', '2/2', '--only', 'bernoulli'])],
    ],
    [
      'their submissions',
      () => [shards[0], gradeClass({ ...files, 'ada/exponential.ts': '' }, ['--shard', '2/2']).out],
    ],
  ])('merge refuses: %s', (message, folders) => {
    expect(montegrade(['merge', ...folders()])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
  });
});
