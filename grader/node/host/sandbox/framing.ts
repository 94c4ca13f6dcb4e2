/** What the child writes to its standard error when it holds too much. */
export const MEMORY_EXCEEDED = 'resident memory over the limit';

/** Each way, a message is two 32-bit lengths, then JSON, then raw numbers. */
export const PREFIX_BYTES = 8;

export function encodeHead(message: unknown, numberBytes: number = 0): Buffer {
  const json = Buffer.from(JSON.stringify(message));
  const prefix = Buffer.alloc(PREFIX_BYTES);
  prefix.writeUInt32LE(json.length, 0);
  prefix.writeUInt32LE(numberBytes, 4);
  return Buffer.concat([prefix, json]);
}

/** The same, when a request has taken more than its CPU time. */
export const CPU_EXCEEDED = 'montegrade: CPU limit exceeded';
