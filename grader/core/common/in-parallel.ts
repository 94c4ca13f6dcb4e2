/** Does one item at a time. */
export type Worker<Item, Result> = (item: Item) => Promise<Result>;

/**
 * Gives each item to the next free worker, and the results in the items' order. After an error no
 * item is begun, but those under way are finished first, so that they leave no process behind.
 */
export async function inParallel<Item, Result>(
  items: readonly Item[],
  workers: readonly Worker<Item, Result>[],
): Promise<Result[]> {
  const results: Result[] = [];
  let next = 0;
  async function run(work: Worker<Item, Result>): Promise<void> {
    try {
      while (next < items.length) {
        const index = next++;
        results[index] = await work(items[index]);
      }
    } finally {
      next = items.length;
    }
  }
  for (const outcome of await Promise.allSettled(workers.map(run))) {
    if (outcome.status === 'rejected') throw outcome.reason;
  }
  return results;
}
