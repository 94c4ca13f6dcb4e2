import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { findCopies } from '../../../grader/node/classroom/copies/copies';
import { evidenceCollector } from '../../../grader/node/classroom/copies/evidence';
import { Catalogue } from '../../../grader/node/course/catalogue';
import { answersIn } from '../../support/answers';
import { root, solution } from '../../support/command';

const catalogue = new Catalogue();

/** The copies among answers, each by a student of its own. */
function copiesAmong(answers) {
  const students = answers.map(({ exercise: id, name, text, status, groupId }) => {
    const path = `${id}.ts`;
    const result = { id, status, file: path, notes: [] };
    const work = { files: [{ path, stem: id, text }], answers: { [id]: { path } } };
    const evidence = evidenceCollector(catalogue.load(id))(result, work);
    return { id: name, groupId, exercises: [{ ...result, evidence }] };
  });
  return findCopies({ exercises: catalogue.ids.map((id) => ({ id })), students });
}

const disguised = (text) =>
  `// My own work\n${text}`
    .replace(/\/\*\*[^]*?\*\//g, '')
    .replace(/\b(x|y|u|rng)\b/g, 'my_$1')
    .replaceAll('const ', 'let   ')
    .replaceAll(';\n', ' /* done */\n\n');

test.each(['pass', 'fail'])(
  'no independently written answer is flagged, were they all to %s',
  (status) => {
    const answers = ['correct', 'wrong/development', 'wrong/unseen'].flatMap((set) =>
      answersIn(set),
    );
    const sets = status === 'pass' ? answersIn('correct') : answers;
    expect(answers.length).toBeGreaterThan(100);
    expect(copiesAmong(sets.map((answer) => ({ ...answer, status })))).toEqual([]);
  },
);

const exercise = 'poisson-rejection';
const wrong = solution(exercise).replace(' + ', ' - ');
const answer = (name, text, status = 'fail', groupId = undefined) => ({
  exercise,
  name,
  text,
  status,
  groupId,
});

test('a copy with new names and comments is flagged', () => {
  const answers = [
    answer('ada', wrong),
    answer('bo', disguised(wrong)),
    answer('cy', disguised(solution(exercise)), 'pass'),
  ];
  expect(copiesAmong(answers)).toEqual([
    { exercise, kind: 'solution', students: ['cy'] },
    { exercise, kind: 'shared', students: ['ada', 'bo'] },
  ]);
});

test('a short solution, an untouched starter and the members of one group are not', () => {
  const starter = readFileSync(join(root, 'exercises', exercise, 'starter.ts'), 'utf8');
  const answers = [
    { exercise: 'exponential', name: 'ada', text: solution('exponential'), status: 'pass' },
    ...['bo', 'cy'].map((name) => answer(name, starter)),
    ...['di', 'ed'].map((name) => answer(name, wrong, 'fail', 'red')),
  ];
  expect(copiesAmong(answers)).toEqual([]);
});
