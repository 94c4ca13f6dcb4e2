interface Params {
  n: number;
  bases: number[];
}

function radicalInverse(index: number, base: number): number {
  const digits = [...index.toString(base)].reverse();
  return parseInt(digits.join(''), base) / base ** digits.length;
}

export function points({ n, bases }: Params): number[][] {
  const rows: number[][] = [];
  for (let index = 1; index <= n; index++) {
    rows.push(bases.map((base) => radicalInverse(index, base)));
  }
  return rows;
}
