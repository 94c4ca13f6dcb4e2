import type { ExerciseHeading } from './results';

/** The id of a note or a diagnosis, from the name of its phrase: `noFile` gives `no-file`. */
export function idOfPhrase(name: string): string {
  return name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}

/** Tells apart two students of one name. */
export function nameWithId({ id, name }: { id: string; name: string }): string {
  return id === name ? id : `${name} (${id})`;
}

/** `wanted`, or else the first of `wanted (2)`, `wanted (3)`… that is free. It is then taken. */
export function takeFreeId(wanted: string, taken: Set<string>): string {
  let id = wanted;
  for (let copy = 2; taken.has(id); copy++) id = `${wanted} (${copy})`;
  taken.add(id);
  return id;
}

/** Exercises, or their results, in the order in which people are shown them. */
export function inCourseOrder<T extends { id: string }>(
  items: readonly T[],
  headings: readonly Pick<ExerciseHeading, 'id' | 'position'>[],
): T[] {
  const positionOf = (item: T): number => headings.find(({ id }) => id === item.id)?.position ?? 0;
  return items.toSorted((left, right) => positionOf(left) - positionOf(right));
}

/** Windows lets no file have one of these names, whatever its extension. */
export function isWindowsDevice(name: string): boolean {
  return /^(con|prn|aux|nul|com\d|lpt\d)$/.test(name);
}
