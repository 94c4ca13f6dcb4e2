import { withPartialMark } from '../../../grader/core/grading/partial-marks';
import { markBy } from '../../../grader/core/verdict/score';
import { createWording } from '../../../grader/node/host/wording';

// A rejection exercise of 12 points: 6 for the law, 4 for the method and 2 for the formulas.
const manifest = { kind: 'rejection', formulas: [{ name: 'bound' }] };
const keeping = (...met) =>
  markBy(manifest, 12, met.length === 3 ? 'pass' : 'fail', (id) => met.includes(id));
const RIGHT = keeping('law', 'method', 'formulas');
const known = (credit, isAll = true) => ({ name: 'm', credit, isAll });

function marked(merit, credits = {}, handedIn = keeping()) {
  const result = { id: 'e', ...handedIn, checks: [], diagnosis: [], notes: [] };
  const whole = { mark: handedIn, isAttempt: true, approach: 'genuine', ...merit };
  return withPartialMark({ result, pictures: [], merit: whole }, credits, createWording('en'));
}

// Each share follows from the table in docs/marks.md.
test.each([
  ['one slip', { slips: 1 }, {}, 0.65, 'slip'],
  ['two slips', { slips: 2 }, { slipCredit: 0.5 }, 0.25, 'slip'],
  ['a slip in a formula', { slips: 1, mark: keeping('law', 'method') }, {}, 10 / 12, 'criteria'],
  ['language', { hasLanguageFaults: true, mark: RIGHT }, {}, 0.85, 'language'],
  [
    'a habit that a repair mends',
    { hasLanguageFaults: true, slips: 0 },
    { languageCredit: 0.9 },
    0.9,
    'language',
  ],
  ['language and a slip', { hasLanguageFaults: true, slips: 1 }, {}, 0.85 * 0.65, 'language'],
  ['language and a guess', { hasLanguageFaults: true, isAttempt: false }, {}, 0, 'unrelated'],
  ['a borrowed sampler', { borrowsSampler: true, mark: RIGHT }, {}, 0.65, 'language'],
  ['a known mistake', { mistake: known(0.35) }, {}, 0.35, 'mistake'],
  ['one that is repaired', { mistake: known(0.35), slips: 1 }, {}, 0.65, 'slip'],
  ['one that is worth more', { mistake: known(0.7), slips: 1 }, {}, 0.7, 'mistake'],
  ['one with another fault', { mistake: known(0.6, false) }, {}, 0.39, 'mistake'],
  [
    'one that the assignment prices',
    { mistake: known(0.35) },
    { mistakeCredits: { e: { m: 0.1 } } },
    0.1,
    'mistake',
  ],
  ['one from a handout without credits', { mistake: known(undefined) }, {}, 0.2, 'attempt'],
  ['an attempt', {}, { attemptCredit: 0.3 }, 0.3, 'attempt'],
  [
    'one that is far from the law',
    { approach: 'unrelated', mark: keeping('method') },
    {},
    0.2,
    'attempt',
  ],
  ['another method', { approach: 'otherMethod', mark: keeping('law') }, {}, 0.325, 'other-method'],
  ['a guess', { isAttempt: false, mark: keeping('method') }, {}, 0, 'unrelated'],
  ['slow', { judgedShare: 1 }, {}, 0.85, 'slow'],
  ['slow, and endless on half the cases', { judgedShare: 0.5 }, {}, 0.425, 'slow'],
])('%s', (_, merit, credits, share, rule) => {
  const { score, credit, status } = marked(merit, credits);
  expect(score).toBeCloseTo(12 * share, 3);
  expect([credit.rule, status]).toEqual([rule, 'fail']);
});

test('a fault of language takes away nothing that the code earned in spite of it', () => {
  const mark = keeping('law', 'method');
  expect(marked({ hasLanguageFaults: true, mark }, {}, mark).score).toBe(10);
});

test('an attempt goes to the review, and a slip, a known mistake and a guess do not', () => {
  const merits = [{}, { slips: 1 }, { mistake: known(0.3) }, { isAttempt: false }];
  expect(merits.map((merit) => marked(merit).notes.some(({ review }) => review))).toEqual([
    true,
    false,
    false,
    false,
  ]);
});
