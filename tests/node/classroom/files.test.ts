import { strFromU8, unzipSync } from 'fflate';
import iconv from 'iconv-lite';
import { gradebookFiles } from '../../../grader/node/classroom/gradebook/files';
import { readRoster } from '../../../grader/node/classroom/roster/roster';
import { cellsOf, resultsOf, say, sheetWith, student } from './sheets';

const absent = (id, name, extra = {}) => student(id, name, [0, 0], { submitted: false, ...extra });

function filled(sheet, students, title) {
  const roster = readRoster(sheetWith(sheet));
  const [, file] = gradebookFiles(resultsOf(students, title), { say, roster });
  return file;
}

describe('grades.csv', () => {
  const gradesOf = (students) => gradebookFiles(resultsOf(students), { say })[0].content;

  test('has a row a student, with a blank where the grader failed', () => {
    const flagged = { notes: [{ id: 'several-files', review: true }, { id: 'other-files' }] };
    const adjusted = { late: { penalty: 0.5 }, override: { reason: 'Ill, excused' } };
    expect(
      gradesOf([
        student('a', 'A', [1.5, 0], adjusted),
        student('b', 'B', [null, 1], flagged),
        absent('c', 'C'),
      ]),
    ).toBe(
      'id,name,email,score,maxScore,laplace,normal-laplace,submitted,late,latePenalty,override,review\n' +
        'a,A,,1.5,3,1.5,0,true,true,0.5,"total: Ill, excused",\n' +
        'b,B,,,3,,1,true,false,,,several-files\n' +
        'c,C,,0,3,0,0,false,false,,,\n',
    );
  });

  test.each(['=1+1', '+A1', '-1+A1', '@SUM(A1)', ' =1'])('%j stays text', (name) => {
    expect(cellsOf(gradesOf([student(name, name)]))[1].slice(0, 2)).toEqual([
      `'${name}`,
      `'${name}`,
    ]);
  });

  test.each([
    ['\t=1', '\uFFFD=1'],
    ['=1\n+2', "'=1\uFFFD+2"],
  ])('%j stays text, on one line', (name, cell) => {
    expect(cellsOf(gradesOf([student(name, name)]))[1].slice(0, 2)).toEqual([cell, cell]);
  });
});

describe('the Moodle worksheet', () => {
  const header = 'Identifier,Full name,Grade,Maximum Grade,Last modified (grade),Feedback comments';
  const sheet = (...rows) => [header, ...rows, ''].join('\n');
  const gradesIn = (file) =>
    cellsOf(file.content)
      .slice(1)
      .map((cells) => cells[2]);

  test('is scaled to its maximum, and keeps everything else', () => {
    const file = filled(
      sheet(
        'Participant 2,Ada Example,,20.00,-,',
        'Participant 1,Ada Example,3.00,20.00,-,"Good, thanks"',
        'Participant 3,=1+1,7.00,20.00,-,',
      ),
      [student('1', 'Ada Example'), student('2', 'Ada Example', [2, 0])],
    );
    expect(file.path).toBe('moodle-grades.csv');
    expect(file.content).toBe(
      sheet(
        'Participant 2,Ada Example,13.33,20.00,-,montegrade · laplace 2/2 · normal-laplace 0/1',
        'Participant 1,Ada Example,20.00,20.00,-,"Good, thanks"',
        `Participant 3,"'=1+1",7.00,20.00,-,`,
      ),
    );
  });

  test('in French keeps its separator and decimal comma, and goes back as UTF-8', () => {
    const text =
      'Devoir 1\r\nIdentifiant;Nom complet;Note;Note maximale\r\nParticipant1;Zoé Exemple;;20,00\r\n';
    const { content } = filled(iconv.encode(text, 'windows-1252'), [
      student('1', 'Zoé Exemple', [0, 1]),
    ]);
    expect(content).toBe(
      '\uFEFFIdentifiant;Nom complet;Note;Note maximale\r\nParticipant1;Zoé Exemple;6,67;20,00\r\n',
    );
  });

  test('can be filled in again after a regrade', () => {
    const blank = sheet('Participant 1,Ada Example,,20.00,-,');
    const first = filled(blank, [student('1', 'Ada Example', [0, 0])]).content;
    expect(filled(first, [student('1', 'Ada Example')]).content).toEqual(
      filled(blank, [student('1', 'Ada Example')]).content,
    );
  });

  test('gives zero for no work, unless a mark is there, and nothing for a fault', () => {
    const rows = ['A,', 'B,12', 'C,12', 'D,12'].map(
      (cells, index) => `Participant ${index},${cells},20,-,`,
    );
    const students = [
      absent('0', 'A'),
      absent('1', 'B'),
      absent('2', 'C', { score: 3, override: {} }),
      student('3', 'D', [null, 1]),
    ];
    expect(gradesIn(filled(sheet(...rows), students))).toEqual(['0.00', '12', '20.00', '']);
  });

  test('gives no zero to someone whose work may be under another name', () => {
    const rows = ['Participant 1,Ada Example,,20,-,', 'Participant 2,Bo Madeup,,20,-,'];
    const students = [
      absent('1', 'Ada Example'),
      absent('2', 'Bo Madeup'),
      student('ada-x', 'ada-x'),
    ];
    expect(gradesIn(filled(sheet(...rows), students))).toEqual(['', '0.00']);
  });

  test('gives a group’s mark to each member', () => {
    const rows =
      'Identifier,Group,Grade,Maximum Grade,Full name\nParticipant 1,T,,3,A\nParticipant 2,T,,3,B\nParticipant 3,U,,3,C\n';
    expect(gradesIn(filled(rows, [student('3', 'T'), absent('3 (2)', 'C')]))).toEqual([
      '3.00',
      '3.00',
      '0.00',
    ]);
  });
});

describe('the Canvas gradebook', () => {
  const sheet = [
    'Student,ID,SIS User ID,Section,Quiz (7),Sampling (8),Current Score',
    '    Points Possible,,,,5.00,30.00,(read only)',
    '"Example, Ada",1,2,A,4.00,,80',
    '"Sample, Bo",2,001,A,3.00,EX,60',
  ].join('\n');
  const students = [student('1', 'Ada Example', [2, 0]), student('2', 'Bo Sample')];

  test('is filled in under the assignment’s title, but not for someone excused', () => {
    expect(cellsOf(filled(sheet, students, 'SAMPLING').content)).toEqual([
      ['Student', 'ID', 'SIS User ID', 'Section', 'Sampling (8)'],
      ['    Points Possible', '', '', '', '30.00'],
      ['Example, Ada', '1', '2', 'A', '20.00'],
      ['Sample, Bo', '2', '001', 'A', 'EX'],
    ]);
  });

  test('is scaled whatever the language of its points row', () => {
    const { content } = filled(sheet.replace('Points Possible', 'Nombre de points'), students);
    expect(cellsOf(content)[2][4]).toBe('20.00');
  });

  test('gains a column when the title names none', () => {
    const file = filled(sheet, students, 'Homework');
    const rows = cellsOf(file.content);
    expect(rows.map((row) => row.pop())).toEqual(['Homework', '3.00', '2.00', '3.00']);
    expect(rows).toEqual(cellsOf(sheet).map((row) => row.slice(0, 4)));
    expect(file.advice[0]).toContain('new column');
  });

  test('with one assignment and no maximum takes the points as they are', () => {
    const { content } = filled('Student;ID;Section;TP (8)\nAda Example;1;A;\n', students);
    expect(content).toBe('Student;ID;Section;TP (8)\nAda Example;1;A;2,00\n');
  });
});

describe('the Moodle feedback zip', () => {
  const feedback = { readPage: ({ id }) => Buffer.from(`<p>${id}</p>`) };
  const filesFor = (students) => gradebookFiles(resultsOf(students), { say, feedback });

  afterEach(() => jest.useRealTimers());

  test('gives each student their own page, in the same bytes on any day', () => {
    const students = ['1', '2'].map((id) =>
      student(id, 'Zoé', [2, 1], { feedbackFolder: `Zoé_${id}_assignsubmission_file` }),
    );
    const [, { content }] = filesFor([...students, absent('3', 'C')]);
    expect(
      Object.entries(unzipSync(content)).map(([path, bytes]) => [path, strFromU8(bytes)]),
    ).toEqual([
      ['Zoé_1_assignsubmission_file/montegrade-report.html', '<p>1</p>'],
      ['Zoé_2_assignsubmission_file/montegrade-report.html', '<p>2</p>'],
    ]);
    jest.useFakeTimers({ now: new Date('2040-05-06') });
    expect(filesFor(students)[1].content).toEqual(content);
  });

  test('is not written for other classes', () => {
    expect(filesFor([student('a', 'A')]).map(({ path }) => path)).toEqual(['grades.csv']);
  });
});
