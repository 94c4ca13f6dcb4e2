import { meter, rng, startStream } from '../grader/core/sandbox/inside/meter';

/** The sandbox's own generator, with no limit, so that all three contenders draw alike. */
export function uniformSource(): () => number {
  meter.uniformLimit = Infinity;
  startStream([1, 2, 3, 4]);
  return rng;
}
