/** What a piece of code may use before it is stopped. */
export interface Limits {
  /** CPU time for one batch of draws. */
  cpuSeconds: number;
  memoryMegabytes: number;
  uniformsPerDraw: number;
  loopTurnsPerDraw: number;
}

export const defaultLimits: Limits = {
  // 100 µs a draw: a thousand times what a textbook sampler takes.
  cpuSeconds: 10,
  // With the grader beside it, one student's run stays inside Gradescope's 768 MB.
  memoryMegabytes: 256,
  // A loop that accepts one candidate in 1,000 outlasts this less than once in 10⁴⁰ draws.
  uniformsPerDraw: 1_000_000,
  // Room to build a large table at the first draw, yet an empty loop is stopped within a second.
  loopTurnsPerDraw: 100_000_000,
};
