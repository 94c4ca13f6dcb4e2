// Expected marks are worked out by hand from the class in graded-folder.ts.
import { appendFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { rowDigest } from '../../../../grader/core/overrides/rows';
import { review } from '../../../../grader/node/commands/review/review';
import { filesUnder } from '../../../../grader/node/host/folders';
import { folderWith, lines, montegrade, readResults } from '../../../support/command';
import { gradedCourse } from './graded-folder';

const { course, out, grade } = gradedCourse(
  {
    'mine.csv': lines(
      '# Agreed on Monday',
      'student;exercise;points;room',
      'red;bernoulli;6,5;B12',
    ),
  },
  { overrides: 'mine.csv' },
);
const file = join(course, 'mine.csv');
let served;
beforeAll(async () => (served = await review(out)));
afterAll(() => served.close());

function ask(path, { body, ...headers } = {}) {
  const url = new URL(path, served.url);
  return new Promise((resolve) => {
    const options = {
      method: body ? 'POST' : 'GET',
      headers: { ...(body && { origin: url.origin }), ...headers },
    };
    request(url, options, async (reply) => {
      resolve({ status: reply.statusCode, text: Buffer.concat(await reply.toArray()).toString() });
    }).end(body);
  });
}
const state = async () => JSON.parse((await ask('state')).text);
const edit = (student, item, row, replaces = []) => ({
  student,
  item,
  rows: [{ reason: '', ...row }],
  replaces,
});
async function send(...edits) {
  const body = JSON.stringify({ run: (await state()).run, edits });
  return JSON.parse((await ask('edits', { body })).text).results;
}
async function scores() {
  for (let now = await state(); !now.isCurrent; now = await state()) {
    expect(now.problem).toBeUndefined();
    await new Promise((resolve) => setTimeout(resolve, 100));
  }
  return Object.fromEntries(readResults(out).students.map(({ id, score }) => [id, score]));
}

test('it answers only its own pages, and serves only the run’s files', async () => {
  const { port, hostname } = new URL(served.url);
  const body = '{"edits":[]}';
  const replies = await Promise.all([
    ...['', 'students/ada.html', 'grades.csv'].map((path) => ask(path)),
    ask('/state'),
    ask(`/${'0'.repeat(32)}/state`),
    ask('state', { host: `example.org:${port}` }),
    ask('state', { origin: 'https://example.org' }),
    ask('edits', { body, origin: 'null' }),
    ...['results.json', '.montegrade/state.json', '..%2Fmine.csv'].map((path) => ask(path)),
    ask('edits', { body: '{"edits":[{"student":1}]}' }),
  ]);
  expect(hostname).toBe('127.0.0.1');
  expect(replies.map(({ status }) => status)).toEqual([
    200, 200, 200, 403, 403, 403, 403, 403, 404, 404, 404, 400,
  ]);
  expect(JSON.parse((await ask('attachment?digest=../class.json')).text)).toEqual({});
});

test('decisions reach the file and the marks, which are those of a new run of `grade`', async () => {
  expect(await scores()).toEqual({ ada: null, bo: null, ed: 0, red: 6.5 });
  const results = await send(
    edit('ada', 'why', { points: 2.5, reason: '=Say; "why"', marker: 'Ann' }),
    edit('bo', 'why', { points: 0 }),
    edit('red', 'bernoulli', { points: 1 }),
    edit('red', 'bernoulli', { points: 7 }, [rowDigest({ points: 6.5, reason: '' })]),
    edit('di', 'bernoulli', { adjust: 1 }),
    edit('ed', 'bernoulli', { points: 11 }),
  );
  expect(results).toEqual([
    'done',
    'done',
    'conflict',
    'done',
    'done',
    { refused: expect.stringContaining('maximum of 10') },
  ]);
  expect(readFileSync(file, 'utf8')).toMatch(
    /^# Agreed on Monday\nstudent;exercise;points;room;.*\nred;bernoulli;7;B12;/,
  );
  expect(await scores()).toEqual({ ada: 10, bo: 0, di: 8, ed: 0, red: 7 });

  const contents = () =>
    Object.fromEntries(
      filesUnder(out)
        .filter((path) => !path.startsWith('.'))
        .map((path) => [path, readFileSync(join(out, path), 'utf8')]),
    );
  const live = contents();
  expect(live['students/ada.html']).toContain('Say; &quot;why&quot;');
  expect(grade()).toContain('No mark has changed');
  expect(contents()).toEqual(live);
  expect(existsSync(join(out, 'earlier'))).toBe(false);
});

test('a file that is chosen is graded, and outdates no decision', async () => {
  await send(edit('bo', 'bernoulli', { chosenFile: 'other.ts' }));
  expect(await scores()).toMatchObject({ bo: 10 });
});

test('an edit from the page of an earlier run is not taken', async () => {
  const body = JSON.stringify({ run: 'graded-0', edits: [edit('ed', 'total', { points: 3 })] });
  expect(JSON.parse((await ask('edits', { body })).text).results).toEqual([]);
});

test('a file that `grade` would refuse is left alone, and the state says why', async () => {
  const sound = readFileSync(file, 'utf8');
  writeFileSync(file, `${sound}zed;total;1\n`);
  expect(await send(edit('ed', 'total', { points: 3 }))).toBeUndefined();
  expect(await state()).toMatchObject({
    isCurrent: false,
    problem: expect.stringContaining('zed'),
  });
  expect(readFileSync(file, 'utf8')).toBe(`${sound}zed;total;1\n`);
  writeFileSync(file, `${sound}ed;total;1\n`);
  expect(await scores()).toMatchObject({ ed: 1 });
});

test('a mark on an answer that is handed in again is set aside and flagged', async () => {
  writeFileSync(join(course, 'class', 'ada', 'why.md'), 'A better proof.');
  expect(grade()).toMatch(/decided on other work[^]*ada why 2.5/);
  expect(await scores()).toMatchObject({ ada: null, bo: 10 });
});

test('a decision on a student or a question of another run stops no later one', () => {
  const rows = lines('student,exercise,points,work digest', 'zed,why,1,none', 'ada,how,1,none');
  writeFileSync(join(out, 'review-overrides.csv'), rows);
  expect(grade()).toMatch(/other work.*review-overrides.csv, zed why 1, ada how 1/);
});

test('merged shards are reviewed like one run', async () => {
  for (const index of [1, 2])
    grade('--shard', `${index}/2`, '--seed', 's', '--out', `shard-${index}`);
  montegrade('merge shard-1 shard-2 --assignment assignment.json --out merged'.split(' '), {
    cwd: course,
  });
  appendFileSync(file, 'ada;why;5\n');
  expect(await (await review(join(course, 'merged'))).close()).toBeUndefined();
  expect(readResults(join(course, 'merged')).students[0]).toMatchObject({ id: 'ada', score: 12 });
  await expect(review(join(course, 'shard-1'))).rejects.toMatchObject({ key: 'review.isShard' });
});

test('a folder with no class is refused', () =>
  expect(review(folderWith())).rejects.toMatchObject({ key: 'review.noRun' }));
