import { defaultLimits } from '../../../grader/core/common/limits';
import { SandboxQueue } from '../../../grader/core/sandbox/sandbox-queue';
import { AnswerKeyCache } from '../../../grader/node/course/answer-keys';
import { Catalogue } from '../../../grader/node/course/catalogue';
import { readStoredCases } from '../../../grader/node/course/stored-keys';
import { Store } from '../../../grader/node/host/cache';
import { Compiler } from '../../../grader/node/host/compiler-process';
import { processIsolation } from '../../../grader/node/host/sandbox/isolation';

const catalogue = new Catalogue();
const compiler = new Compiler('small');
afterAll(() => compiler.close());

const NO_SANDBOX = { kind: 'process', command: ['no-such-program'] };
const keysWith = (settings, isolation) =>
  new AnswerKeyCache(settings, compiler, isolation, new Store(), 1);

describe('a shipped key', () => {
  test.each([true, false])(
    'needs no sandbox, and equals one that is built (hidden cases: %p)',
    async (withHidden) => {
      const exercise = catalogue.load('bernoulli');
      const settings = { withHidden, thorough: false };
      const shipped = await keysWith(settings, NO_SANDBOX).key(exercise);
      const built = await keysWith(settings, processIsolation).buildKey(exercise);
      expect(JSON.stringify(shipped)).toBe(JSON.stringify(built));
      expect(Object.keys(shipped.cases).some((id) => id.startsWith('hidden'))).toBe(withHidden);
    },
  );

  test('does not serve --thorough, which takes more of the reference', async () => {
    const keys = keysWith({ withHidden: true, thorough: true }, NO_SANDBOX);
    await expect(keys.key(catalogue.load('bernoulli'))).rejects.toThrow('no-such-program');
  });

  test('does not serve a copy that was changed', () => {
    const changed = { ...catalogue.load('bernoulli'), codeDigest: 'another' };
    expect(readStoredCases(changed, true)).toBeUndefined();
  });
});

test.each([1, 2])(
  'a queue of size %i uses that many sandboxes, and outlasts a failure',
  async (size) => {
    const queue = new SandboxQueue(processIsolation, defaultLimits, size);
    const used = new Set();
    const outcomes = await Promise.allSettled(
      [0, 1, 2, 3, 4].map((number) =>
        queue.run(async (sandbox) => {
          used.add(sandbox);
          if (number === 1) throw new Error('broken');
          return number;
        }),
      ),
    );
    await queue.finish();
    expect(outcomes.map(({ value, reason }) => value ?? reason.message)).toEqual([
      0,
      'broken',
      2,
      3,
      4,
    ]);
    expect(used.size).toBe(size);
    expect(await queue.run(async () => 'later')).toBe('later');
  },
);
