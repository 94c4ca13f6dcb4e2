const Bytes = ArrayBuffer;
export const Doubles = Float64Array;
export const Counters = Uint32Array;

/** A task under way. The process outside reads it once `advance` has returned false. */
export interface Job {
  /** Does a slice of the work, and says whether there is more. */
  advance(): boolean;
  /** JSON of the few figures that go with the numbers. */
  summary(): string;
  /** The share of the work that is done, for a job that is many like calls. */
  progress?(): number;
}

/** A job's numbers are the first `used` bytes. One buffer serves all, as new memory is slow. */
export const output = { buffer: new Bytes(0), capacity: 0, used: 0 };

export function reserve(bytes: number): ArrayBuffer {
  if (bytes > output.capacity) {
    output.buffer = new Bytes(bytes);
    output.capacity = bytes;
  }
  output.used = bytes;
  return output.buffer;
}
