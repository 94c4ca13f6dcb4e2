import { paceWatcher } from '../../../grader/node/host/cpu-limit';

/** The time at which work is given up, if it is, when the share `done(t)` of it is done at time t. */
function givenUpAt(done) {
  let time = 0;
  const isHopeless = paceWatcher(10, () => time);
  for (; time < 10 && done(time) < 1; time += 0.01) if (isHopeless(done(time))) return time;
  return undefined;
}

test('work that needs ten times its limit is given up within a fifth of it', () => {
  expect(givenUpAt((time) => time / 100)).toBeLessThan(2);
});

test.each([
  ['is near its limit', (time) => time / 15],
  ['gets quicker', (time) => (time / 9) ** 3],
])('work that %s runs on', (_, done) => expect(givenUpAt(done)).toBeUndefined());
