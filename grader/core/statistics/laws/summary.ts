import type { Localised } from '../../common/language';
import type { Text } from '../../common/wording';
import type { ScalarLaw } from './law';

/** A number that is read from a list or from a chain, and whose law is tested. */
export interface Summary<Given extends unknown[] = [list: Float64Array]> {
  /** How messages name it, such as "the smallest gap". Hidden cases show it too. */
  name: Text;
  /** Undefined where it does not apply, as the first entry of an empty list. */
  of(...given: Given): number | undefined;
  /** Its exact law, given that it applies. Without one, the reference's draws stand for it. */
  law?: ScalarLaw;
  /** Whether it can be wrong while each entry, or each coordinate, has the right law. */
  isJoint?: boolean;
}

/** Something that is true of every list. */
export interface Invariant {
  /** A clause, such as "the times increase". Hidden cases show it too. */
  rule: Localised;
  /** Leave room for rounding. */
  holds(list: Float64Array): boolean;
}

/** What law.ts says of the lists of a sequence exercise, on one case. */
export interface Sequence {
  /** The length of every list, if it is fixed. */
  length?: number;
  /** Whether the order of a list means nothing. It is then sorted before anything reads it. */
  anyOrder?: boolean;
  /** Each is asked only about finite lists of the right length that meet the earlier ones. */
  invariants?: Invariant[];
  /** These are tested besides the default ones, and read only lists that meet the invariants. */
  summaries?: Summary[];
  /** How the lists are drawn: as paths by default. */
  picture?: 'paths' | 'events' | 'rows' | 'positions';
}

/** What law.ts may add about a kernel, on one case. A scalar state comes as an array of one. */
export interface Kernel {
  /** Of a state. They are tested against the target, besides the default ones. */
  summaries?: Summary<[state: number[]]>[];
  /** Of one step. They replace the default ones, and must have one law under every allowed step. */
  transitions?: Summary<[from: number[], to: number[]]>[];
}
