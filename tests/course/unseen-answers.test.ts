import expected from '../answers/wrong/unseen.json';
import { answersIn, gradeAnswers } from '../support/answers';

// Wrong answers that are not in the mistake library, written without sight of the diagnosis.
// unseen.json holds the diagnoses that docs/measurements.md counts, so that a change to one is noticed.
const answers = answersIn('wrong/unseen');
let resultOf;
beforeAll(() => void (resultOf = gradeAnswers(answers)));

test.each(answers)('$exercise: $name loses marks, and is told why', (answer) => {
  const { score, diagnosis } = resultOf(answer);
  expect(score).toBeLessThan(10);
  expect(diagnosis[0].id).toBe(expected[`${answer.exercise}/${answer.name}`]);
});
