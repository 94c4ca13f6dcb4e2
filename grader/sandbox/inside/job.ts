export const Bytes = ArrayBuffer;
export const Doubles = Float64Array;
export const Counters = Uint32Array;

/** A task under way. The process outside reads these fields once `advance` has returned false. */
export interface Job {
  /** Does a slice of the work, and says whether there is more. */
  advance(): boolean;
  numbers: ArrayBuffer;
  /** JSON of the few figures that go with the numbers. */
  summary(): string;
}
