import { isFailed } from '../../../grader/core/kinds/check';
import { decide } from '../../../grader/core/kinds/stages';

const fit = (pValue, more = {}) => ({ id: 'ks', criterion: 'law', pValue, data: {}, ...more });
const certain = (id, criterion, violated) => ({ id, criterion, violated, data: {} });

/** Decides on an experiment whose checks depend on the stage and batch alone. */
async function decideOn(checksAt, thorough = false) {
  const streams = [];
  const begin = () => {
    let latest;
    return {
      extend: async (name) => void streams.push((latest = name)),
      checks: () => checksAt(latest.split(' ')[0], Number(latest.split(' ')[1])),
    };
  };
  const { checks, screen, last } = await decide(begin, thorough);
  expect(new Set(streams).size).toBe(streams.length);
  const count = (stage) => streams.filter((name) => name.startsWith(stage)).length;
  return {
    checks,
    failed: checks.filter(isFailed).map(({ id }) => id),
    batches: { screen: count('screen'), confirm: count('confirm') },
    isFresh: screen !== last,
  };
}

const staged = (screen, confirm) => (stage) => (stage === 'screen' ? screen : confirm);

test('an unremarkable batch passes at once', async () => {
  expect(await decideOn(() => [fit(1e-3)])).toMatchObject({
    failed: [],
    batches: { screen: 1, confirm: 0 },
  });
});

test.each([
  { name: 'a decisive p-value', check: fit(1e-41) },
  { name: 'an impossible draw', check: certain('support', 'law', true) },
])('$name fails at once, even under --thorough', async ({ check }) => {
  const outcome = await decideOn(() => [check], true);
  expect(outcome).toMatchObject({ failed: [check.id], batches: { screen: 1, confirm: 0 } });
});

test.each([
  { confirm: 1e-12, failed: [] },
  { confirm: 0.9e-12, failed: ['ks'] },
])(
  'a suspicious check is decided by ten fresh batches alone: $confirm',
  async ({ confirm, failed }) => {
    expect(await decideOn(staged([fit(1e-39)], [fit(confirm)]))).toMatchObject({
      checks: [{ pValue: confirm, screenPValue: 1e-39 }],
      failed,
      batches: { screen: 1, confirm: 10 },
      isFresh: true,
    });
  },
);

test('a check that passed the screen is not tried again beside a suspicious one', async () => {
  const other = (pValue) => fit(pValue, { id: 'tails' });
  const { failed } = await decideOn(staged([fit(1e-4), other(0.5)], [fit(0.5), other(1e-20)]));
  expect(failed).toEqual([]);
});

test('confirming ends when the doubt becomes decisive', async () => {
  const outcome = await decideOn((stage, batch) => [fit(batch < 3 ? 1e-20 : 1e-50)]);
  expect(outcome).toMatchObject({ failed: ['ks'], batches: { confirm: 3 } });
});

test('an impossible draw while confirming fails, and takes the place of the doubt', async () => {
  const support = (violated) => certain('support', 'law', violated);
  const outcome = await decideOn(staged([support(false), fit(1e-20)], [support(true)]));
  expect(outcome).toMatchObject({
    checks: [{ id: 'support' }],
    failed: ['support'],
    batches: { confirm: 1 },
  });
});

test('a doubt about a criterion that is already lost is left out', async () => {
  const outcome = await decideOn(() => [fit(1e-50), fit(1e-20, { id: 'tails' })]);
  expect(outcome).toMatchObject({ checks: [{ id: 'ks' }], batches: { confirm: 0 } });
});

test('a breach of method leaves the law to be judged in full', async () => {
  const breach = certain('uniforms', 'method', true);
  const outcome = await decideOn(staged([breach, fit(1e-20)], [breach, fit(0.5)]), true);
  expect(outcome).toMatchObject({ failed: ['uniforms'], batches: { screen: 10, confirm: 100 } });
});

test('a strict p-value sends a check to be confirmed, but cannot fail it', async () => {
  const outcome = await decideOn(() => [fit(0.5, { strictPValue: 0 })]);
  expect(outcome).toMatchObject({ failed: [], batches: { confirm: 10 } });
});

test('a check without a p-value is a fault of the grader, and never a verdict', () => {
  expect(() => isFailed(fit(NaN))).toThrow('no p-value');
});
