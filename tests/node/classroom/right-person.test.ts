import fc from 'fast-check';
import Papa from 'papaparse';
import { markClass, worth } from './marked-class';

// Few names and small ids, so that namesakes and ids that mean two people are common.
const firstNames = ['Ada', 'Zoé', 'Bo', 'Jean-Marie', '明', 'Late'];
const lastNames = ['Example', "O'Sample", 'de la Fiction', 'Ada', 'Mock 2'];
const logins = ['x', 'a-x', 'lab-3', 'b_1', 'b_1_2', '11', '12', 'ada', 'zoe-9'];
const groupNames = [
  'Q&A',
  'QA',
  "L'une",
  'team_1',
  'team_2',
  '12',
  'Team Ada',
  'td_1_2',
  'A+',
  'A-',
];

const distinct = (values) => fc.shuffledSubarray(values, { minLength: 6, maxLength: 6 });
const numbers = distinct([11, 12, 13, 14, 15, 16, 17]);

/**
 * People, and what was handed in by each or by their group. The work of the author at index `i` is
 * worth `i + 1`, and any earlier attempt 99.
 */
const classes = (inGroups) =>
  fc
    .record({
      people: fc.array(
        fc.record({
          first: fc.constantFrom(...firstNames),
          last: fc.constantFrom(...lastNames),
          team: fc.nat(2),
        }),
        { minLength: 2, maxLength: 6 },
      ),
      attempts: fc.array(fc.nat(2), { minLength: 6, maxLength: 6 }),
      ids: numbers,
      otherIds: numbers,
      logins: distinct(logins),
      groups: distinct(groupNames),
    })
    .map(({ people: drawn, attempts, ids, otherIds, logins, groups }) => {
      const people = drawn.map(({ first, last, team }, index) => {
        const author = inGroups ? team : index;
        return {
          ...{ first, last, name: `${first} ${last}`, author },
          ...{ id: ids[index], otherId: otherIds[index], login: logins[index] },
          group: inGroups ? groups[team] : '',
          groupId: otherIds[team],
          attempts: attempts[author],
          mark: attempts[author] > 0 ? author + 1 : 0,
        };
      });
      const authors = people.filter(
        (person) =>
          person.mark > 0 && people.find((one) => one.author === person.author) === person,
      );
      return { people, authors };
    })
    .filter(({ authors }) => authors.length > 0);

const attemptsOf = ({ attempts, mark }) =>
  (attempts === 1 ? [mark] : [99, mark]).map((one, turn) => ({ turn, text: worth(one) }));
const moodleName = (name) => name.replace('&', 'amp;').replace(/[']/g, '').replaceAll('_', ' ');
const canvasName = (name) => name.toLowerCase().replace(/[^\p{L}\d_]/gu, '');

const systems = {
  Moodle: {
    files: ({ group, name, groupId, id, mark }) => [
      [
        `${moodleName(group || name)}_${group ? groupId : id}_assignsubmission_file/laplace.ts`,
        worth(mark),
      ],
    ],
    row: ({ id, name, group }) => ({
      ...{ Identifier: `Participant ${id}`, 'Full name': name, Group: group },
      ...{ Grade: '', 'Maximum grade': 100 },
    }),
    grade: 'Grade',
  },
  Canvas: {
    files: (one) =>
      attemptsOf(one).map(({ turn, text }) => [
        `${canvasName(one.group || one.last + one.first)}_${one.id}_${5000 + 10 * one.id + turn}_laplace${turn ? '-1' : ''}.ts`,
        text,
      ]),
    row: ({ first, last, id, otherId }) => ({
      ...{ Student: `${last}, ${first}`, ID: id, 'SIS User ID': otherId },
      'Lab 3 (9)': '',
    }),
    grade: 'Lab 3 (9)',
  },
  Brightspace: {
    files: (one) =>
      attemptsOf(one).map(({ turn, text }) => [
        `${one.id}-4 - ${one.name} - Oct 9, 2030 ${turn ? '1004' : '926'} AM/laplace.ts`,
        text,
      ]),
    row: ({ first, last, otherId, login }) => ({
      ...{ OrgDefinedId: `#${otherId}`, Username: `#${login}` },
      ...{ 'Last Name': last, 'First Name': first, 'Lab 3 Points Grade': '' },
    }),
    grade: 'Lab 3 Points Grade',
  },
  Blackboard: {
    files: (one) =>
      attemptsOf(one).flatMap(({ turn, text }) => {
        const stem = `Lab_3_${one.login}_attempt_2030-10-0${turn + 1}-09-04-00`;
        return [
          [`${stem}_laplace.ts`, text],
          [`${stem}.txt`, `Name: ${one.name} (${one.login})\n`],
        ];
      }),
    row: ({ first, last, otherId, login }) => ({
      ...{ 'Last Name': last, 'First Name': first, Username: login, 'Student ID': otherId },
      'Lab 3 [Total Pts: 100 Score] |9': '',
    }),
    grade: 'Lab 3 [Total Pts: 100 Score] |9',
  },
  'class repositories': {
    files: ({ group, login, mark }) => [[`lab-3-${group || login}/laplace.ts`, worth(mark)]],
    row: ({ id, name, login, group }) => ({ id: `s${id}`, name, login, group, email: `${id}@x` }),
  },
};

const isAlone = (person, people) =>
  people.every((one) => one === person || one.name !== person.name);

test.each([
  { system: 'Moodle', inGroups: false, mustMark: () => true },
  { system: 'Moodle', inGroups: true, mustMark: ({ group }) => !group.startsWith('Q') },
  { system: 'Canvas', inGroups: false, mustMark: () => true },
  { system: 'Canvas', inGroups: true, mustMark: (person, _, authors) => authors.includes(person) },
  { system: 'Brightspace', inGroups: false, mustMark: isAlone },
  { system: 'Blackboard', inGroups: false, mustMark: () => true },
  { system: 'class repositories', inGroups: false, mustMark: () => true },
  { system: 'class repositories', inGroups: true, mustMark: ({ group }) => !group.startsWith('Q') },
])(
  '$system (groups: $inGroups): each gets their own mark or a flagged blank',
  async ({ system, inGroups, mustMark }) => {
    const { files, row, grade } = systems[system];
    const property = fc.asyncProperty(classes(inGroups), async ({ people, authors }) => {
      const download = Object.fromEntries(authors.flatMap(files));
      const run = await markClass(download, Papa.unparse(people.map(row)));
      const cells = grade
        ? run.column(grade)
        : people.map(({ id }) => run.grades.find(([, , email]) => email === `${id}@x`)[3]);
      people.forEach((person, index) => {
        if (cells[index] !== '') expect(Number(cells[index])).toBe(person.mark);
        else expect(person.mark > 0 && mustMark(person, people, authors)).toBe(false);
      });
      const blanks = run.students.filter(({ score }) => score === null);
      expect(blanks).toHaveLength(cells.filter((cell) => cell === '').length);
      expect(blanks.filter(({ id }) => run.flagsOf(id).length === 0)).toEqual([]);
    });
    await fc.assert(property, { seed: 1, numRuns: 100 });
  },
);
