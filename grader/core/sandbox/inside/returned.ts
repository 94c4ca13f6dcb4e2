import type { Shape } from '../task';
import { describe } from './describe';
import { halt } from './halt';

const { isArray } = Array;
const { isView } = ArrayBuffer;

export function isList(value: unknown): value is ArrayLike<unknown> {
  return isArray(value) || isView(value);
}

/** `detail` is three lines: the function, what it should return, and what it did. */
export function wrongType(name: string, expected: string, value: unknown): never {
  return halt('wrongType', `${name}\n${expected}\n${describe(value, 80)}`);
}

/** Copies a draw at once, because the student may reuse the array for the next. */
export function copyDraw(
  name: string,
  value: unknown,
  shape: Shape,
  into: Float64Array,
  at: number,
): void {
  if (!shape.vector) {
    into[at] = typeof value === 'number' ? value : wrongType(name, 'number', value);
    return;
  }
  const { dimension } = shape;
  if (!isList(value) || value.length !== dimension) wrongType(name, `${dimension}`, value);
  for (let index = 0; index < dimension; index++) {
    const part = value[index];
    into[at + index] = typeof part === 'number' ? part : wrongType(name, `${dimension}`, value);
  }
}
