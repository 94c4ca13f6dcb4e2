import { availableParallelism } from 'node:os';
import { AnswerKeyCache } from '../../grader/node/course/answer-keys';
import { Catalogue } from '../../grader/node/course/catalogue';
import { isSmallEnoughToStore, readStoredCases } from '../../grader/node/course/stored-keys';
import { Store } from '../../grader/node/host/cache';
import { Compiler } from '../../grader/node/host/compiler-process';
import { bestIsolation } from '../../grader/node/host/sandbox/isolation';

const catalogue = new Catalogue();
const compiler = new Compiler();
const settings = { withHidden: true, thorough: false };
const jobs = availableParallelism();
const keys = new AnswerKeyCache(settings, compiler, bestIsolation(), new Store(), jobs);
afterAll(() => compiler.close());

// Versions of Node may differ in the last digits of a power.
const rounded = (cases) =>
  JSON.stringify(cases, (_, value) => (typeof value === 'number' ? Math.fround(value) : value));

test('each shipped key is what the reference gives today; if not, `npm run precompute -- --all` mends it', async () => {
  const stale = await Promise.all(
    catalogue.ids.map(async (id) => {
      const exercise = catalogue.load(id);
      const built = await keys.buildKey(exercise);
      const expected = isSmallEnoughToStore(built) ? built.cases : undefined;
      return rounded(readStoredCases(exercise, true)) === rounded(expected) ? [] : [id];
    }),
  );
  expect(stale.flat()).toEqual([]);
});
