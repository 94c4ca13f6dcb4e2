export function inscribedDisc(x: number, y: number): boolean {
  return (x - 0.5) ** 2 + (y - 0.5) ** 2 <= 0.25;
}

/** A band along one period of a sine, four times as thick on the right as on the left. */
export function wave(x: number, y: number): boolean {
  return Math.abs(y - 0.5 - 0.3 * Math.sin(2 * Math.PI * x)) <= 0.05 + 0.15 * x;
}
