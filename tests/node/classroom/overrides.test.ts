import { adjustMarks } from '../../../grader/core/overrides/adjust-marks';
import { checkOverrides } from '../../../grader/node/classroom/overrides/check-overrides';
import { nameStudents } from '../../../grader/node/classroom/overrides/name-students';
import { readOverrides } from '../../../grader/node/classroom/overrides/read-overrides';
import { errorOf, exercises, say, sheetWith, student } from './sheets';

const students = [
  { id: '007', name: 'Zoé Exemple', email: 'zoe@example.org' },
  { id: '11', name: 'Ada Example' },
  { id: '12', name: 'Ada Example' },
  { id: '__proto__', name: '__proto__' },
];
const header = 'student,exercise,points,reason\n';
const check = (content, course = { knownIds: ['poisson'] }) =>
  checkOverrides(
    nameStudents(readOverrides([sheetWith(content)], { say }).rows, students).rows,
    students,
    exercises,
    course,
  );

describe('the overrides file', () => {
  test.each([
    [`${header}007,normal-laplace,0.5,"Seen, agreed"`],
    [`${header}7,Normal Laplace,"0,5",Seen, agreed`],
    [`${header}# Week 2\nZOE@example.org,normal-laplace.ts,.5,"Seen, agreed",,`],
    ['Corrections\nÉtudiant;Exercice;Points;Motif\nEXEMPLE Zoe;normal-laplace;0,50;Seen, agreed'],
  ])('is read as people write it (%#)', (content) => {
    expect([...check(content)]).toMatchObject([
      ['007', [{ exercise: 'normal-laplace', points: 0.5, reason: 'Seen, agreed' }]],
    ]);
  });

  test('may be empty, and may name anyone', () => {
    expect(check(header).size).toBe(0);
    expect([...check(`${header}__proto__,TOTAL,3,`).keys()]).toEqual(['__proto__']);
  });

  test('rows outside a partial run wait for the whole one', () => {
    const rows = `${header}11,poisson,9,x\n11,total,12,x\n`;
    expect(check(rows, { knownIds: ['poisson'], partial: true }).size).toBe(0);
  });

  test.each([
    ['unknownStudent', 'Nobody,laplace,1,x', 'Nobody'],
    ['ambiguousStudent', 'Ada Example,laplace,1,x', '11, 12'],
    ['unknownExercise', '11,laplase,1,x', 'such as laplace'],
    ['emptyCell', '11,,1,x', 'total'],
    ['badPoints', '11,laplace,-1,x', '-1'],
    ['badPoints', '11,laplace,+1,x', '+1'],
    ['badPoints', '11,laplace,,', 'number'],
    ['badPoints', '11,laplace,50%,x', '50%'],
    ['splitDecimal', '11,laplace,1,5,x', '1.5'],
    ['tooManyPoints', '11,laplace,2.5,x', 'maximum of 2'],
    ['tooManyPoints', '11,total,20,x', 'maximum of 3'],
    ['repeatedOverride', 'Participant 12,laplace,2,x', 'row 2'],
  ])('%s: %s', (key, row, hint) => {
    const error = errorOf(() => check(`${header}12,laplace,1,x\n${row}\n`));
    expect(error).toMatchObject({ key: `gradebook.${key}`, row: 3 });
    expect(error.message).toContain(hint);
  });

  test('needs its header', () => {
    expect(errorOf(() => check('11,laplace,1,x\n')).key).toBe('gradebook.overridesHeader');
  });
});

describe('adjusting marks', () => {
  const late = { late: { penalty: 0 } };
  const adjust = (result, overrides = [], latePenalty = 0.25) =>
    adjustMarks(result, { overrides, latePenalty });

  test('adds up without the noise of floating point, and spares work on time', () => {
    expect(adjust(student('1', 'A', [0.1, 0.2])).score).toBe(0.3);
  });

  test('takes the penalty after overrides of exercises, and leaves its argument alone', () => {
    const before = student('1', 'A', [0, 1], late);
    const after = adjust(before, [{ exercise: 'laplace', points: 1, reason: 'Typo' }]);
    expect(after).toMatchObject({ score: 1.5, late: { penalty: 0.5 } });
    expect(after.exercises[0]).toMatchObject({
      score: 1,
      override: { computedScore: 0, reason: 'Typo' },
    });
    expect(before).toEqual(student('1', 'A', [0, 1], { late: { penalty: 0 } }));
  });

  test('an override of the total is final, even at zero', () => {
    expect(
      adjust(student('1', 'A', [2, 1], late), [{ points: 0, reason: 'Copied' }]),
    ).toMatchObject({
      score: 0,
      override: { computedScore: 2.25, reason: 'Copied' },
    });
  });

  test('a fault of the grader leaves no total until it is overridden', () => {
    const faulty = student('1', 'A', [null, 1], late);
    expect(adjust(faulty)).toMatchObject({ score: null, late: { penalty: 0 } });
    expect(adjust(faulty, [{ exercise: 'laplace', points: 2, reason: '' }], 0).score).toBe(3);
  });
});
