/** For work whose failure is an answer, such as a look at a file that may have gone. */
export function orNothing<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
