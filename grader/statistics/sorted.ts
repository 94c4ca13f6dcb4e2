export function quantileOf(sorted: ArrayLike<number>, p: number): number {
  return sorted[Math.min(sorted.length - 1, Math.floor(p * sorted.length))];
}

/** How many of the sorted values are at most x. */
export function countUpTo(sorted: ArrayLike<number>, x: number): number {
  let [reached, beyond] = [0, sorted.length];
  while (reached < beyond) {
    const middle = (reached + beyond) >> 1;
    if (sorted[middle] <= x) reached = middle + 1;
    else beyond = middle;
  }
  return reached;
}
