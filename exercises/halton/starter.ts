interface Params {
  n: number;
  bases: number[];
}

export function points({ n, bases }: Params): number[][] {
  throw new Error('TODO');
}
