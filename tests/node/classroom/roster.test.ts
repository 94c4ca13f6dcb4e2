import iconv from 'iconv-lite';
import { absenceNotes, applyRoster } from '../../../grader/node/classroom/roster/apply-roster';
import { readRoster } from '../../../grader/node/classroom/roster/roster';
import { zipOf } from '../../support/zip';
import { errorOf, say, sheetWith } from './sheets';

const rosterFrom = (content) => readRoster(sheetWith(content));
const people = ({ entries }) => entries.map(({ id, name, email }) => [id, name, email]);

describe('reading', () => {
  const plain = 'id,name,email\n007,Zoé Exemple,zoe@example.org\n8,Bo O’Sample,\n';

  test.each([
    ['nothing odd', plain],
    ['a byte-order mark', `\uFEFF${plain}`],
    ['UTF-16 and tabs', iconv.encode(plain.replaceAll(',', '\t'), 'utf-16le', { addBOM: true })],
    ['Windows-1252 and semicolons', iconv.encode(plain.replaceAll(',', ';'), 'windows-1252')],
    ['mixed line ends', plain.replace('\n', '\r\n').replace('org\n', 'org\r')],
    ['a declared separator', `sep=;\n${plain.replaceAll(',', ';')}`],
    ['a title and blank rows', `Students\n"Term 1; group A"\n,,\n${plain}\n,,\n`],
    [
      'capitals and spaces',
      plain.replace('id,name,email', ' ID , Full Name,E-Mail').replace('Zoé ', ' Zoé\u00a0'),
    ],
    ['a total below', `${plain}Total,,\n`],
    ['ids saved as decimals', plain.replace('8,', '8.0,')],
    ['one stray byte', Buffer.concat([Buffer.from([0xe9, 10]), Buffer.from(plain)])],
    ['decomposed accents', plain.normalize('NFD')],
    ['a number kept as text', plain.replace('007', '="007"')],
    ['a repeated header and row', `${plain}id,name,email\n8,Bo O’Sample,\n`],
    [
      'French headers',
      'Nom;Prénom;N° étudiant;Courriel\nExemple;Zoé;007;zoe@example.org\nO’Sample;Bo;8;\n',
    ],
  ])('a roster with %s', (_, content) => {
    const roster = rosterFrom(content);
    expect(roster.kind).toBe('plain');
    expect(people(roster)).toEqual([
      ['007', 'Zoé Exemple', 'zoe@example.org'],
      ['8', 'Bo O’Sample', ''],
    ]);
  });

  test.each([
    ['rosterHeader', '', undefined],
    ['rosterHeader', '1,Ada Example\n2,Bo Sample\n', undefined],
    ['emptyRoster', 'id,name\n', undefined],
    ['notCsv', zipOf({ 'xl/workbook.xml': '' }), undefined],
    ['openQuote', 'id,name\n\n1,"Ada\n2,Bo\n', 3],
    ['extraCells', 'Title\nid,name,email\n1,Example, Ada,ada@example.org\n', 3],
    ['repeatedId', 'id,name\n1,Ada Example\n1,Bo Sample\n', 3],
    [
      'noMaximum',
      'Identifier,Full name,Grade,Scale\nParticipant 1,Ada Example,,"No,Yes"\n',
      undefined,
    ],
    ['badMaximum', 'Identifier,Full name,Grade,Maximum Grade\nParticipant 1,Ada Example,,\n', 2],
  ])('refuses: %s (%#)', (key, content, row) => {
    const error = errorOf(() => rosterFrom(content));
    expect([error.key, error.row]).toEqual([`gradebook.${key}`, row]);
    expect(error.message).toContain('sheet.csv');
  });

  test('a missing file is named', () => {
    expect(errorOf(() => readRoster('absent.csv')).message).toContain('no sheet at absent.csv');
  });
});

describe('matching', () => {
  const handIn = (id, name = id, extra = {}) => ({ id, name, late: false, ...extra });
  const inMoodle = (id, name) => handIn(id, name, { origin: 'moodle' });
  const apply = (content, submissions) => applyRoster(submissions, rosterFrom(content), say);
  const noteIds = ({ notes }) => notes.map(({ id }) => id);
  const moodle = 'Identifier,Full name,Status,Group,Grade,Maximum Grade\n';

  test.each([
    [handIn('42')],
    [handIn('0042')],
    [handIn('ZExemple')],
    [handIn('zoe.e')],
    [handIn('exemple-zoe-anne')],
    [handIn('9', 'exemplezoeanne')],
    [handIn('9', 'Z. E.', { email: 'Zoe.E@example.org' })],
  ])('%j is found', (submission) => {
    const roster =
      'id,login,name,email\n42,zexemple,Zoé Anne Exemple,zoe.e@example.org\n7,bo,Bo Sample,\n';
    const { submissions, absent, notes } = apply(roster, [submission]);
    expect(submissions).toMatchObject([
      { id: submission.id, name: 'Zoé Anne Exemple', email: 'zoe.e@example.org' },
    ]);
    expect(absent).toEqual([{ id: '7', name: 'Bo Sample', rosterId: '7' }]);
    expect([...notes, ...absenceNotes(absent, () => false, say)]).toEqual([
      { id: 'handed-in-nothing', message: expect.stringContaining('Bo Sample (7)') },
    ]);
  });

  test('a name that two people share matches neither', () => {
    const result = apply('id,name\n1,Ada Example\n2,Ada Example\n', [handIn('Ada Example')]);
    expect(result.absent).toHaveLength(2);
    expect(noteIds(result)).toContain('not-on-roster');
  });

  test('in Moodle, one name with another id is another person', () => {
    const result = apply(`${moodle}Participant 1,Ada Example,,,,20\n`, [
      inMoodle('2', 'Ada Example'),
    ]);
    expect(result.absent).toMatchObject([{ id: '1', name: 'Ada Example' }]);
  });

  test('student numbers that happen to equal LMS ids do not swap two people', () => {
    const submissions = [inMoodle('1', 'Bo Sample'), inMoodle('2', 'Ada Example')];
    const result = apply(
      'id,name,email\n1,Ada Example,a@example.org\n2,Bo Sample,b@example.org\n',
      submissions,
    );
    expect(result.submissions.map(({ email }) => email)).toEqual([
      'b@example.org',
      'a@example.org',
    ]);
  });

  test('one id under two unrelated names is flagged', () => {
    const result = apply('id,name\n1,Ada Example\n', [handIn('1', 'Bo Madeup')]);
    expect(result.notes).toMatchObject([{ id: 'names-differ', review: true }]);
  });

  test('in Moodle, one id under two names may be a group’s, and pairs nobody', () => {
    const result = apply(`${moodle}Participant 1,Ada Example,,,,20\n`, [inMoodle('1', 'Team Ada')]);
    expect(result.submissions[0].rosterId).toBeUndefined();
    expect(result.absent).toMatchObject([{ name: 'Ada Example', doubt: 'unmatchedWork' }]);
  });

  test('a group’s work counts for its members, not for the owner of an equal id', () => {
    const rows =
      'Participant 1,Ada Example,,Team A,,20\nParticipant 2,Bo Sample,,Team A,,20\nParticipant 3,Cy Madeup,,Team B,,20\n';
    const result = apply(moodle + rows, [inMoodle('3', 'Team A')]);
    expect(result.submissions[0].name).toBe('Team A');
    expect(result.absent).toEqual([{ id: '3 (2)', name: 'Cy Madeup', rosterId: '3' }]);
  });

  test.each([
    ['Submitted for grading - 2 hours 5 mins late', true],
    ['Remis pour évaluation - en retard de 2 heures', true],
    ['Submitted for grading - Graded', false],
    ['Draft (not submitted) - Assignment is overdue by: 2 days', false],
    ['Brouillon (non remis) - Le devoir est en retard de 2 jours', false],
  ])('the status "%s" means late: %s', (status, late) => {
    const result = apply(`${moodle}Participant 1,Ada Example,${status},,,20\n`, [
      inMoodle('1', 'Ada Example'),
    ]);
    expect(result.submissions[0].late).toBe(late);
  });

  test('Canvas’s own rows are not students', () => {
    const sheet =
      'Student,ID,Section,Quiz (4)\n,,,Manual Posting\n    Points Possible,,,10\n"Example, Ada",5,A,\n"Student, Test",6,A,\n';
    expect(apply(sheet, [handIn('5', 'exampleada')])).toMatchObject({
      submissions: [{ name: 'Ada Example' }],
      absent: [],
      notes: [],
    });
  });
});
