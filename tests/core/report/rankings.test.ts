import { rankingsOf } from '../../../grader/core/report/rankings';

const student = (name, goal) => ({
  id: name,
  name,
  report: `${name}.html`,
  exercises: [{ id: 'open', goal }],
});
const goal = (isMet, efficiency) => ({ isMet, efficiency, summary: `${efficiency}` });
const HEADINGS = [
  { id: 'open', title: 'Open' },
  { id: 'closed', title: 'Closed' },
];

test('those who meet the goal lead, ties share a rank, and invalid answers have none', () => {
  const students = [
    student('Ada', goal(true, 2)),
    student('Ben', goal(false, 9)),
    student('Cleo', goal(true, 5)),
    student('Dev'),
    student('Eve', goal(true, 2)),
  ];
  const rankings = rankingsOf(HEADINGS, students);
  expect(rankings.map(({ title }) => title)).toEqual(['Open']);
  expect(rankings[0].rows.map(({ rank, name }) => `${rank} ${name}`)).toEqual([
    '1 Cleo',
    '2 Ada',
    '2 Eve',
    '4 Ben',
  ]);
});
