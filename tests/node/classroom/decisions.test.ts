// Expected marks are worked out by hand from the rules in docs/instructors.md.
import { unzipSync } from 'fflate';
import { adjustMarks } from '../../../grader/core/overrides/adjust-marks';
import { gradebookFiles } from '../../../grader/node/classroom/gradebook/files';
import { lines } from '../../support/command';
import { markClass, worth } from './marked-class';
import { resultsOf, say, student } from './sheets';

const columns = 'points,adjust,file,reason';
const pair = { 'ada/laplace.ts': worth(50), 'bo/laplace.ts': worth(98) };
const mark = (overrides, files = pair, sheet = undefined) =>
  markClass(files, sheet, { columns, overrides });
const scores = ({ students }) => students.map(({ score }) => score);

test.each([
  ['ada,laplace,,,,Well argued', [50, 98]],
  ['ada,laplace,,2.5,,', [52.5, 98]],
  ['ada,total,,−60,,', [0, 98]],
  ['*,laplace,,+5,,', [55, 103]],
  ['*,laplace,100,,,\nada,laplace,70,,,', [70, 100]],
  ['*,total,,1,,\nada,total,,(3),,', [48, 99]],
  ['ada,laplace,7,,,\nTotal,,7,,,', [7, 98]],
  ['ada,total,EX,,,Ill', [null, 98]],
])('%j gives %j', async (rows, expected) => {
  expect(scores(await mark(rows))).toEqual(expected);
});

test('an excused exercise is left out, and the others are scaled up', () => {
  const overrides = [{ exercise: 'normal-laplace', excused: true, reason: 'Ill' }];
  const marked = adjustMarks(student('1', 'A', [1, 0]), { overrides, latePenalty: 0 });
  expect(marked).toMatchObject({
    score: 1.5,
    exercises: [{}, { excused: true, comments: ['Ill'] }],
  });
});

test('Canvas is told of an excuse', async () => {
  const sheet = lines('Student,ID,Section,Lab 3 (9)', '"Example, Ada",101,A,');
  const run = await mark('101,total,EX,,,', { 'exampleada_101_9001_laplace.ts': worth(5) }, sheet);
  expect(run.column('Lab 3 (9)')).toEqual(['EX']);
});

test('neither a comment nor a row for everyone settles a withheld mark', async () => {
  const files = { ...pair, 'unknown/laplace.ts': worth(1) };
  const run = await mark('cy,total,,,,See me\n*,total,,1,,', files, lines('id', 'ada', 'bo', 'cy'));
  expect(run.students[2]).toMatchObject({
    id: 'cy',
    score: null,
    withheld: true,
    comments: ['See me'],
  });
});

test('a member named alone has the group’s overrides and their own, and the group only its own', async () => {
  const roster = lines('id,name,group', 'ada,Ada Example,red', 'bo,Bo Sample,red');
  const rows = 'red,laplace,60,,,\nBo Sample,total,,-10,,Absent';
  const run = await mark(rows, { 'red/laplace.ts': worth(50) }, roster);
  expect(run.grades.slice(1).map((row) => [row[0], row[3], row.at(-1)])).toEqual([
    ['bo', '50', 'red'],
    ['ada', '60', 'red'],
  ]);
  expect(JSON.stringify(run.students.find(({ id }) => id === 'red'))).not.toMatch(/Absent|Bo/);
});

test('Moodle’s feedback files leave out a group whose member is marked apart', () => {
  const team = (id) => ({ ...student(id, id, [1, 0]), members: [], feedbackFolder: id });
  const students = [team('red'), team('blue'), { ...student('bo', 'Bo', [0, 0]), groupId: 'red' }];
  const feedback = { readPage: () => Buffer.from('page') };
  const { content, advice } = gradebookFiles(resultsOf(students), { say, feedback }).at(-1);
  expect(Object.keys(unzipSync(content))).toEqual(['blue/montegrade-report.html']);
  expect(advice[1]).toMatch(/mark of their own.*: red\./);
});

test('a file can be chosen, even one that is named after no exercise', async () => {
  const files = { ...pair, 'ada/laplace_v2.ts': worth(80), 'bo/src/mine.ts': worth(7) };
  const run = await mark('ada,laplace,,,laplace_v2.ts,\nbo,laplace,,,Mine.ts,', files);
  expect(scores(run)).toEqual([80, 7]);
  await expect(mark('ada,laplace,,,v3.ts,', files)).rejects.toMatchObject({
    key: 'gradebook.noChosenFile',
  });
});

test.each([
  ['ada,laplace,,much,,', 'badAdjust'],
  ['ada,laplace,,-1,5,,', 'splitDecimal'],
  ['ada,total,,,laplace.ts,', 'fileForTotal'],
  ['ada,laplace,EX,,,\nada,laplace,3,,,', 'repeatedOverride'],
])('%j is refused', async (rows, key) => {
  await expect(mark(rows)).rejects.toMatchObject({ key: `gradebook.${key}` });
});
