import { answersIn, gradeAnswers } from '../support/answers';

// Wrong answers that are not in the mistake library, written without sight of the diagnosis.
const answers = answersIn('wrong/unseen');
let resultOf;
beforeAll(() => void (resultOf = gradeAnswers(answers)));

test.each(answers)('$exercise: $name loses marks, and is told why', (answer) => {
  const { status, score, diagnosis } = resultOf(answer);
  expect(status).toBe('fail');
  expect(score).toBeLessThan(10);
  expect(diagnosis[0].id).not.toBe('unexplained');
});
