import type { RunFailure } from '../../common/run-failure';
import { clip } from './describe';

/** A run failure as the context knows it. `stack` is in compiled lines, which the grader maps back. */
export interface Halt {
  kind: RunFailure['kind'];
  detail: string;
  stack: string;
}

const OriginalError = Error;

/** Set once and checked after every call, so that catching the exception saves nothing. */
export const halted: { by: Halt | undefined } = { by: undefined };

export function halt(kind: RunFailure['kind'], detail: string = ''): never {
  halted.by ??= { kind, detail, stack: `${new OriginalError().stack}` };
  throw 'stopped by the grader';
}

/** The last value that a `throw` statement threw, and an error made at that place. */
const lastThrow: { value: unknown; place?: Error } = { value: undefined, place: undefined };

export function noteThrow(value: unknown): unknown {
  lastThrow.value = value;
  lastThrow.place = new OriginalError();
  return value;
}

export function stackOf(thrown: unknown): string {
  try {
    const error = lastThrow.value === thrown ? lastThrow.place : (thrown as Error);
    return clip(`${error?.stack}`, 4000);
  } catch {
    return '';
  }
}
