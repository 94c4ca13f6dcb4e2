/** Computes a value the first time that it is asked for. */
export function once<T>(compute: () => T): () => T {
  let kept: { value: T } | undefined;
  return () => (kept ??= { value: compute() }).value;
}

/** Computes a value once for each key. */
export function oncePer<Input, T>(
  keyOf: (input: Input) => unknown,
  compute: (input: Input) => T,
): (input: Input) => T {
  const kept = new Map<unknown, T>();
  return (input) => {
    const key = keyOf(input);
    if (!kept.has(key)) kept.set(key, compute(input));
    return kept.get(key) as T;
  };
}
