import { Catalogue } from '../../../../grader/node/course/catalogue';
import { readBehaviours } from '../../../../grader/node/course/stored-behaviours';

const catalogue = new Catalogue();

test('every built-in exercise ships what its mistakes do; if not, `npm run precompute` mends it', () => {
  expect(catalogue.ids.filter((id) => !readBehaviours(catalogue.load(id), true))).toEqual([]);
});

test('hidden cases stay out of what a student gets', () => {
  const casesOf = (withHidden) =>
    Object.keys(readBehaviours(catalogue.load('exponential'), withHidden)[0].behaviour);
  expect(casesOf(true)).toContain('hidden-1');
  expect(casesOf(false)).toEqual(casesOf(true).filter((id) => id.startsWith('public')));
});

test('a copy that was changed does not use them', () => {
  expect(
    readBehaviours({ ...catalogue.load('exponential'), codeDigest: 'another' }, true),
  ).toBeUndefined();
});
