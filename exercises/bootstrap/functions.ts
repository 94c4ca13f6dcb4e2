export function mean(list: number[]): number {
  return list.reduce((sum, value) => sum + value, 0) / list.length;
}

/** The middle value, or the mean of the two middle ones. */
export function median(list: number[]): number {
  const sorted = [...list].sort((left, right) => left - right);
  return (sorted[(list.length - 1) >> 1] + sorted[list.length >> 1]) / 2;
}
