import type { Params } from '../../common/exercise';
import { symbolOf } from '../case-label';

/** A quantity that is known on each case, such as λ² or b − a. */
export interface Expression {
  name: string;
  values: number[];
}

/** A parameter that is an object stands for its fields. */
function fieldsOf([name, value]: [string, unknown]): [string, unknown][] {
  const isObject = typeof value === 'object' && value !== null && !Array.isArray(value);
  return isObject ? Object.entries(value) : [[name, value]];
}

/** The numbers among the parameters. For a coordinate, its entry of each list or matrix too. */
function quantitiesOf(cases: Params[], coordinate?: number): Expression[] {
  const named = cases.map((params) => {
    const entries = Object.entries(params)
      .flatMap(fieldsOf)
      .map(([name, value]): [string, unknown] => {
        let symbol = symbolOf(name);
        while (coordinate !== undefined && Array.isArray(value)) {
          [symbol, value] = [`${symbol}[${coordinate}]`, value[coordinate]];
        }
        return [symbol, value];
      });
    return new Map(entries);
  });
  return [...named[0].keys()].flatMap((name) => {
    const values = named.map((entries) => entries.get(name));
    return values.every((value) => typeof value === 'number') ? [{ name, values }] : [];
  });
}

const POWERS: { write(name: string): string; power: number }[] = [
  { write: (name) => name, power: 1 },
  { write: (name) => `1/${name}`, power: -1 },
  { write: (name) => `${name}²`, power: 2 },
  { write: (name) => `1/${name}²`, power: -2 },
  { write: (name) => `√${name}`, power: 0.5 },
  { write: (name) => `1/√${name}`, power: -0.5 },
];

/** The simplest first: powers of each parameter, then of differences, then their opposites. */
function expressionsOf(quantities: Expression[]): Expression[] {
  const differences = quantities.flatMap((earlier, index) =>
    quantities.slice(index + 1).map(({ name, values }) => ({
      name: `(${name} − ${earlier.name})`,
      values: values.map((value, at) => value - earlier.values[at]),
    })),
  );
  const powers = [...quantities, ...differences].flatMap(({ name, values }) =>
    POWERS.map(({ write, power }) => ({
      name: write(name),
      values: values.map((value) => value ** power),
    })),
  );
  const opposites = powers.map(({ name, values }) => ({
    name: `−${name}`,
    values: values.map((value) => -value),
  }));
  return [...powers, ...opposites].filter(({ values }) => values.every(Number.isFinite));
}

/** The name of the simplest expression of the parameters whose value suits every case. */
export function trackedExpression(
  cases: Params[],
  suits: (value: number, index: number) => boolean,
  coordinate?: number,
): string | undefined {
  const expressions = expressionsOf(quantitiesOf(cases, coordinate));
  // One that has the same value on every case cannot be told from a constant.
  const varying = expressions.filter(({ values }) => new Set(values).size > 1);
  return varying.find(({ values }) => values.every(suits))?.name.replace(/^\((.*)\)$/, '$1');
}

/** The value with the fewest digits, near one of these, that suits every case. */
export function commonValue(
  measured: number[],
  suits: (value: number, index: number) => boolean,
): number | undefined {
  const finite = measured.filter(Number.isFinite);
  const mean = finite.reduce((total, value) => total + value / finite.length, 0);
  return [1, 2, 3, 4, 5, 17]
    .flatMap((digits) => [mean, ...finite].map((value) => Number(value.toPrecision(digits))))
    .find((value) => measured.every((_, index) => suits(value, index)));
}
