/** Four decimals drop the noise of floating point, and keep any mark that a person would give. */
export function roundPoints(points: number, decimals: number = 4): number {
  // Through `toPrecision`, 1.005 rounds up as it does on paper.
  return Math.round(Number((points * 10 ** decimals).toPrecision(12))) / 10 ** decimals;
}

export function totalPoints(exercises: readonly { points: number }[]): number {
  return roundPoints(exercises.reduce((total, { points }) => total + points, 0));
}
