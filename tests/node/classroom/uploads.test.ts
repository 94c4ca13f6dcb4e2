import { lines } from '../../support/command';
import { markClass, worth } from './marked-class';

const blackboard = (column) =>
  markClass(
    { 'Lab 3_eve_attempt_2027-02-01-09-00-00_laplace.ts': worth(50) },
    lines(`Last Name,First Name,Username,Last Access,"${column}"`, 'Example,Eve,eve,,'),
  );

test.each([
  ['1,499', '749.50'],
  ['2,000.5', '1000.25'],
  ['1\u00a0200', '600.00'],
  ['1.200,5', '600.25'],
  ['12,5', '6.25'],
  ['33.333', '16.67'],
])('half of Blackboard’s %s points is %s', async (points, expected) => {
  expect((await blackboard(`Lab 3 [Total Pts: ${points} Score] |2`)).table[1].at(-1)).toBe(
    expected,
  );
});

test('a maximum that could be 1 or 1000 is refused', () =>
  expect(blackboard('Lab 3 [Total Pts: 1.000 Score] |2')).rejects.toMatchObject({
    key: 'gradebook.unclearMaximum',
  }));

test('Blackboard gets every cell quoted, and a new column comes with advice on its type', async () => {
  const { upload } = await blackboard('Remarks');
  expect(upload.content).toContain('"Example","Eve","eve","50.00"');
  expect(upload.advice.join()).toContain('change its type');
});

test('Canvas’s points may group thousands', async () => {
  const sheet = lines(
    'Student,ID,Section,Lab 3 (9)',
    'Points Possible,,,"1,200.00"',
    '"Example, Eve",501,A,',
  );
  const run = await markClass({ 'exampleeve_501_9001_laplace.ts': worth(50) }, sheet);
  expect(run.column('Lab 3 (9)').at(-1)).toBe('600.00');
});

test('Brightspace gets no first name and no e-mail address', async () => {
  const sheet = lines(
    'Username,Last Name,First Name,Email,End-of-Line Indicator',
    '#eve,Example,Eve,eve@example.org,#',
  );
  const { table } = await markClass({ 'eve/laplace.ts': worth(50) }, sheet);
  expect(table[1]).toEqual(['#eve', 'Example', '50.00', '#']);
});

// Windows allows no such name.
(process.platform === 'win32' ? test.skip : test)(
  'control characters do not reach grades.csv, whose id still names the student',
  async () => {
    const id = 'e\uFFFD[2J\uFFFDv\uFFFDe';
    const run = await markClass({ 'e\x1b[2J\nv\u202Ee/laplace.ts': worth(50) }, undefined, {
      overrides: `${id},total,60`,
    });
    expect(run.grades[1].slice(0, 4)).toEqual([id, id, '', '60']);
  },
);
