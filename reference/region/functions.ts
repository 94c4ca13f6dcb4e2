/** The inscribed disc, less a disc of radius 0.3 that is off its centre. */
export function ring(x: number, y: number): boolean {
  return (x - 0.5) ** 2 + (y - 0.5) ** 2 <= 0.25 && (x - 0.6) ** 2 + (y - 0.45) ** 2 >= 0.09;
}

/** Eight of the fifteen cells of a grid with five columns and three rows. */
export function chequers(x: number, y: number): boolean {
  return (Math.floor(5 * x) + Math.floor(3 * y)) % 2 === 0;
}
