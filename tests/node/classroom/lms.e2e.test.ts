import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import iconv from 'iconv-lite';
import { folderWith, lines, montegrade, readResults, solution } from '../../support/command';
import { zipOf } from '../../support/zip';
import { cellsOf } from './sheets';

const right = solution('exponential');
const wrong = 'export const sample = () => -1;';

const assignment = (extra = {}) =>
  JSON.stringify({
    formatVersion: 1,
    title: 'Sampling',
    seed: 'lms',
    exercises: [{ id: 'exponential', points: 4 }],
    ...extra,
  });

function grade(files, ...args) {
  const cwd = folderWith({ 'assignment.json': assignment(), ...files });
  const run = montegrade(['grade', ...args, '--assignment', 'assignment.json'], { cwd });
  expect([run.status, run.stderr]).toEqual([0, expect.any(String)]);
  return { ...outputIn(join(cwd, 'reports')), cwd, stdout: run.stdout.replace(/\s+/g, ' ') };
}

function outputIn(out) {
  const { students, notes } = readResults(out);
  const marks = students.map(({ id, name, score }) => [id, name, score]);
  return { students, notes, marks, read: (file) => readFileSync(join(out, file)) };
}

describe('Moodle', () => {
  const header = 'Identifier,Full name,Status,Grade,Maximum Grade,Site column';
  const files = {
    'assignment.json': assignment({ latePenalty: 0.25, roster: 'sheet.csv' }),
    'download.zip': zipOf({
      'Ada Example_11_assignsubmission_file/exponential.ts': right,
      'Ada Example_12_assignsubmission_file/exponential.ts': wrong,
      'Bo Sample_13_assignsubmission_file/work.zip': zipOf({ 'tp/Exponential (1).ts': right }),
      'Cy Madeup_14_assignsubmission_file/work.zip': 'not a zip',
    }),
    'sheet.csv': lines(
      header,
      'Participant 12,Ada Example,Submitted for grading,,20.00,a',
      'Participant 11,Ada Example,Submitted for grading,,20.00,b',
      'Participant 13,Bo Sample,Submitted for grading - 2 hours late,,20.00,c',
      'Participant 14,Cy Madeup,Submitted for grading,,20.00,d',
      'Participant 15,Di Nobody,No submission,,20.00,e',
    ),
  };
  let run;
  beforeAll(() => void (run = grade(files, 'download.zip')));

  test('the download becomes a filled-in worksheet', () => {
    expect(run.stdout).toMatch(/Moodle download.*Di Nobody.*moodle-grades\.csv/);
    const expected = cellsOf(files['sheet.csv']);
    ['0.00', '20.00', '15.00', '0.00', '0.00'].forEach(
      (mark, row) => (expected[row + 1][3] = mark),
    );
    expect(cellsOf(run.read('moodle-grades.csv'))).toEqual(expected);
    expect(run.students.map(({ exercises }) => exercises[0].status)).toEqual([
      'pass',
      'fail',
      'pass',
      'error',
      'missing',
    ]);
  });

  test('the feedback zip gives each student their own page and no one else’s', () => {
    const pages = Object.entries(unzipSync(run.read('moodle-feedback.zip')));
    expect(pages).toHaveLength(4);
    for (const [index, [path, page]] of pages.entries()) {
      const { id, name, report } = run.students[index];
      expect(path).toBe(`${name}_${id}_assignsubmission_file/montegrade-report.html`);
      expect(run.read(report).equals(page)).toBe(true);
      const others = run.students.filter((other) => other.name !== name);
      expect(others.filter((other) => Buffer.from(page).includes(other.name))).toEqual([]);
    }
  });

  test('merged shards give the same files', () => {
    const succeeds = (...args) =>
      expect(
        montegrade([...args, '--assignment', 'assignment.json'], { cwd: run.cwd }).status,
      ).toBe(0);
    succeeds('grade', 'download.zip', '--shard', '1/2', '--out', 'one');
    succeeds('grade', 'download.zip', '--shard', '2/2', '--out', 'two');
    succeeds('merge', 'one', 'two', '--out', 'merged');
    const merged = outputIn(join(run.cwd, 'merged'));
    for (const file of ['grades.csv', 'moodle-grades.csv', 'moodle-feedback.zip']) {
      expect(merged.read(file).equals(run.read(file))).toBe(true);
    }
  });

  test('older and flat downloads fill in a French worksheet saved by Excel', () => {
    const sheet = (first, second) =>
      `Identifiant;Nom complet;Note;Note maximale\r\nParticipant7;Zoé Exemple;${first};12,50\r\nParticipant8;Léo Fictif;${second};12,50\r\n`;
    const { read } = grade(
      {
        'class/Zoé Exemple_7_assignsubmission_file_/exponential.ts.txt': iconv.encode(
          right,
          'utf-16',
        ),
        'class/Léo Fictif_8_assignsubmission_file_exponential.ts': wrong,
        'notes.csv': iconv.encode(`Devoir 1;;;\r\n\r\n${sheet('', '')}`, 'windows-1252'),
      },
      ...['class', '--roster', 'notes.csv', '--lang', 'fr'],
    );
    expect(String(read('moodle-grades.csv'))).toBe(`\uFEFF${sheet('12,50', '0,00')}`);
  });
});

test('a Canvas download fills in the gradebook, from each student’s last uploads', () => {
  const sheet = lines(
    'Student,ID,SIS User ID,SIS Login ID,Section,Quiz (5),Sampling (6)',
    'Points Possible,,,,,3.00,10.00',
    '"Example, Ada",21,s1,ada,A,1.00,',
    '"Sample, Bo",22,s2,bo,A,2.00,',
    '"Madeup, Cy",23,s3,cy,A,3.00,EX',
  );
  const { marks, read, stdout } = grade(
    {
      'assignment.json': assignment({ latePenalty: 0.5 }),
      'submissions.zip': zipOf({
        'exampleada_21_100_exponential.ts': wrong,
        'exampleada_21_105_exponential-1.ts': right,
        'samplebo_LATE_22_101_exponential.ts': `export { sample } from './lib/inverse';`,
        'samplebo_LATE_22_102_inverse-1.ts': right,
      }),
      'gradebook.csv': sheet,
    },
    ...['submissions.zip', '--roster', 'gradebook.csv'],
  );
  expect(stdout).toContain('Canvas download');
  expect(marks).toEqual([
    ['21', 'Ada Example', 4],
    ['22', 'Bo Sample', 2],
    ['23', 'Cy Madeup', 0],
  ]);
  expect(String(read('canvas-grades.csv'))).toBe(
    lines(
      'Student,ID,SIS User ID,SIS Login ID,Section,Sampling (6)',
      'Points Possible,,,,,10.00',
      '"Example, Ada",21,s1,ada,A,10.00',
      '"Sample, Bo",22,s2,bo,A,5.00',
      '"Madeup, Cy",23,s3,cy,A,EX',
    ),
  );
});

test('a Gradescope export gives each member of a group its mark', () => {
  const person = (name, sid) =>
    `  - :name: ${name}\n    :sid: '${sid}'\n    :email: s${sid}@example.org`;
  const { marks, stdout } = grade(
    {
      'export.zip': zipOf({
        'assignment_9_export/submission_1/exponential.ts': right,
        'assignment_9_export/submission_2/exponential.ts': wrong,
        'assignment_9_export/submission_metadata.yml': lines(
          ...[
            'submission_1:',
            '  :submitters:',
            person('Ada Example', '01'),
            person('Bo Sample', '02'),
          ],
          ...['submission_2:', '  :submitters:', person('Cy Madeup', '03')],
        ),
      }),
    },
    'export.zip',
  );
  expect(stdout).toContain('Gradescope export');
  expect(marks).toEqual([
    ['01', 'Ada Example', 4],
    ['02', 'Bo Sample', 4],
    ['03', 'Cy Madeup', 0],
  ]);
});

describe('folders, with a roster and overrides', () => {
  const files = {
    'class/ada/.git/HEAD': '',
    'class/ada/src/exponential.ts': right,
    'class/bo/exponential.ts': wrong,
    'class/=1+1/exponentiel.ts': right,
    'roster.csv': lines('id,name', 'ada,Ada Example', 'bo,Bo Sample', 'cy,Cy Madeup'),
    'overrides.csv': lines(
      'student;exercise;points;reason',
      'Bo Sample;exponential;1,5;Explained <b>orally</b>',
      'cy;total;3;Excused',
      'ada;laplace;0;Next week',
    ),
  };
  const sheets = ['--roster', 'roster.csv', '--overrides', 'overrides.csv'];

  test('overrides reach the marks and the pages', () => {
    const { read, students, notes } = grade(files, 'class', ...sheets, '--only', 'exponential');
    expect(String(read('grades.csv'))).toBe(
      lines(
        'id,name,email,score,maxScore,exponential,submitted,late,latePenalty,override,review',
        `"'=1+1","'=1+1",,0,4,0,true,false,,,unmatched-file`,
        // Hers is the reference solution, comment and all.
        'ada,Ada Example,,4,4,4,true,false,,,possible-copy',
        'bo,Bo Sample,,1.5,4,1.5,true,false,,exponential: Explained <b>orally</b>,',
        'cy,Cy Madeup,,3,4,0,false,false,,total: Excused,',
      ),
    );
    expect(String(read(students[2].report))).toContain('Explained &lt;b&gt;orally');
    expect(notes.map(({ id }) => id)).toEqual([
      'not-on-roster',
      'handed-in-nothing',
      'overrides-left-aside',
      'totals-in-doubt',
    ]);
  });

  test('a wrong row stops the run before anything is graded', () => {
    const cwd = folderWith({
      ...files,
      'overrides.csv': `${files['overrides.csv']}dee;total;1;\n`,
    });
    const run = montegrade(['grade', 'class', ...sheets], { cwd });
    expect([run.status, run.stderr]).toEqual([
      2,
      expect.stringMatching(/overrides\.csv, row 5.*dee/s),
    ]);
    expect(existsSync(join(cwd, 'reports', 'results.json'))).toBe(false);
  });
});
