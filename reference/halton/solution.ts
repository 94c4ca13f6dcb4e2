interface Params {
  n: number;
  bases: number[];
}

/** The digits of the index in this base, mirrored about the point. */
function radicalInverse(index: number, base: number): number {
  let value = 0;
  let weight = 1 / base;
  for (let rest = index; rest > 0; rest = Math.floor(rest / base)) {
    value += (rest % base) * weight;
    weight /= base;
  }
  return value;
}

/** Index 0 would give the corner of the cube, so the points start at 1. */
export function points({ n, bases }: Params): number[][] {
  const rows: number[][] = [];
  for (let index = 1; index <= n; index++) {
    rows.push(bases.map((base) => radicalInverse(index, base)));
  }
  return rows;
}
