import { answersIn, gradeAnswers } from '../support/answers';
import { montegrade } from '../support/command';

const answers = answersIn('correct');
let resultOf;
beforeAll(() => void (resultOf = gradeAnswers(answers)));

test('every exercise has a correct answer that is written differently from its reference', () => {
  const ids = JSON.parse(montegrade(['list', '--json']).stdout).map(({ id }) => id);
  expect(new Set(answers.map(({ exercise }) => exercise))).toEqual(new Set(ids));
});

test.each(answers)('$exercise: $name earns full marks', (answer) => {
  expect(resultOf(answer)).toMatchObject({ status: 'pass', score: 10, diagnosis: [] });
});
