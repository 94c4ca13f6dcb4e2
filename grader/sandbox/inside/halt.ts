import type { Mishap } from '../../results/mishap';

/** A mishap as the context knows it. `stack` is in compiled lines, which the grader maps back. */
export interface Halt {
  kind: Mishap['kind'];
  detail: string;
  stack: string;
}

const OriginalError = Error;

/** Set once and checked after every call, so that catching the exception saves nothing. */
export const halted: { by: Halt | undefined } = { by: undefined };

export function halt(kind: Mishap['kind'], detail: string = ''): never {
  halted.by ??= { kind, detail, stack: `${new OriginalError().stack}` };
  throw 'stopped by the grader';
}
