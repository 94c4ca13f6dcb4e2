import { discrete, type Law } from 'montegrade/laws';
import { gamma } from 'montegrade/math';

interface Params {
  data: number[];
  statistic: (list: number[]) => number;
}

/** Goes through every way of sharing n places among the n values, with its multinomial chance. */
export function law({ data, statistic }: Params): Law {
  const n = data.length;
  const chances = new Map<number, number>();
  function share(index: number, list: number[], chance: number): void {
    if (list.length === n) {
      const value = statistic(list);
      chances.set(value, (chances.get(value) ?? 0) + chance);
      return;
    }
    for (let count = 0; index < n && list.length + count <= n; count++) {
      share(index + 1, list.concat(Array(count).fill(data[index])), chance / gamma(count + 1));
    }
  }
  share(0, [], gamma(n + 1) / n ** n);
  const values = [...chances.keys()].sort((left, right) => left - right);
  return discrete(
    values,
    values.map((value) => chances.get(value)!),
  );
}
