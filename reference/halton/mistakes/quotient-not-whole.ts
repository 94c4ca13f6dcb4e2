interface Params {
  n: number;
  bases: number[];
}

function radicalInverse(index: number, base: number): number {
  let value = 0;
  let weight = 1 / base;
  for (let rest = index; rest > 0; rest = rest / base) {
    value += (rest % base) * weight;
    weight /= base;
  }
  return value;
}

export function points({ n, bases }: Params): number[][] {
  const rows: number[][] = [];
  for (let index = 1; index <= n; index++) {
    rows.push(bases.map((base) => radicalInverse(index, base)));
  }
  return rows;
}
