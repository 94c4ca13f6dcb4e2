// What a bare context has in Node, once the runtime has prepared it.
const KEPT = new Set(
  `globalThis undefined NaN Infinity Object Function Array Number Boolean String Symbol BigInt Date
  RegExp Promise Proxy Reflect JSON Math Map Set WeakMap WeakSet Iterator ArrayBuffer DataView
  Int8Array Int16Array Int32Array Uint8Array Uint8ClampedArray Uint16Array Uint32Array Float32Array
  Float64Array BigInt64Array BigUint64Array Error AggregateError EvalError RangeError ReferenceError
  SyntaxError TypeError URIError parseFloat parseInt isFinite isNaN escape unescape decodeURI
  decodeURIComponent encodeURI encodeURIComponent console performance structuredClone`.split(/\s+/),
);

// A number takes 8 bytes, and a list that grows needs as much again for its copy.
const BYTES_PER_ENTRY = 16;

/** Takes from a worker all that reaches the page, its storage or the network, or runs new code. */
export function leaveOnlyTheLanguage(memoryMegabytes: number): void {
  for (let owner = globalThis; owner !== Object.prototype; owner = Object.getPrototypeOf(owner)) {
    for (const name of Object.getOwnPropertyNames(owner)) {
      if (owner !== globalThis || !KEPT.has(name)) Reflect.deleteProperty(owner, name);
    }
  }
  refuseCodeFromText();
  limitLists((memoryMegabytes * 2 ** 20) / BYTES_PER_ENTRY);
}

function refuseCodeFromText(): void {
  function refuse(): never {
    throw new EvalError('Code generation from strings disallowed for this context');
  }
  refuse.prototype = Function.prototype;
  for (const example of [
    (): void => {},
    async (): Promise<void> => {},
    function* () {},
    async function* () {},
  ]) {
    Object.defineProperty(Object.getPrototypeOf(example), 'constructor', { value: refuse });
  }
  Object.assign(globalThis, { eval: refuse, Function: refuse });
}

/**
 * A page cannot bound a worker's memory, and a worker that runs out takes the tab with it. The usual
 * cause is an endless loop that adds to a list, so that much is stopped.
 */
function limitLists(mostEntries: number): void {
  const { push } = Array.prototype;
  const { apply } = Reflect;
  function bounded(this: unknown[], ...entries: unknown[]): number {
    if (this.length >= mostEntries) throw new RangeError('Array buffer allocation failed');
    return apply(push, this, entries) as number;
  }
  Object.defineProperty(Array.prototype, 'push', { value: bounded });
}
