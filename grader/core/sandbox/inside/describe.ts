const { stringify } = JSON;
const { apply } = Reflect;
const { slice } = String.prototype;
const toText = String;
const OriginalError = Error;
const OriginalPromise = Promise;

export function clip(text: string, length: number): string {
  return text.length > length ? `${apply(slice, text, [0, length])}…` : text;
}

/** Any value as short text. Reading it may run the student's getters, which may throw. */
export function describe(value: unknown, length: number = 200): string {
  try {
    return clip(toText(render(value)), length);
  } catch {
    return `[${typeof value}]`;
  }
}

function render(value: unknown): string | undefined {
  if (typeof value === 'function') return '[function]';
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'string') return stringify(value);
  if (typeof value !== 'object' || value === null) return toText(value);
  if (value instanceof OriginalError) return `${value.name}: ${value.message}`;
  if (value instanceof OriginalPromise) return '[Promise]';
  return stringify(value, (_key, part: unknown) =>
    part === undefined ||
    typeof part === 'bigint' ||
    (typeof part === 'number' && part - part !== 0)
      ? toText(part)
      : part,
  );
}
