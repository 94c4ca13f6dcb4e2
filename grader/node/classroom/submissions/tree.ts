import { rethrowOwnFault } from '../../../core/common/errors';
import { byCodeUnits } from '../../../core/common/text';

/** A folder on disk and a zip look the same from here on. Nothing is read until it is asked for. */
export type Item = Folder | File | Link | Stranger;

export interface Folder {
  kind: 'folder';
  name: string;
  /** Sorted, with distinct names. Throws if the folder cannot be read. */
  list(): Item[];
}

export interface File {
  kind: 'file';
  name: string;
  /** Grows with each upload, where the download tells their order. */
  upload?: number;
  /** Gives nothing if the file is larger than that. Throws if it cannot be read. */
  read(maxBytes: number): Promise<Buffer | undefined>;
}

/** A symbolic link. It is never opened: its target is looked up among the submission's files. */
export interface Link {
  kind: 'link';
  name: string;
  /** Relative to the link's folder, with forward slashes. */
  target(): Promise<string>;
}

/** A device, a pipe, or a zip entry whose path leaves its folder. */
export interface Stranger {
  kind: 'stranger';
  name: string;
}

export const isFolder = (item: Item): item is Folder => item.kind === 'folder';

export function folderOf(name: string, items: Item[]): Folder {
  return { kind: 'folder', name, list: () => sortedAndDistinct(items) };
}

/** For a glance at a folder. Whoever reads it in earnest reports the failure. */
export function peek(folder: Folder): Item[] {
  try {
    return folder.list();
  } catch (error) {
    rethrowOwnFault(error);
    return [];
  }
}

/** Names can repeat in a zip, or once normalised. The later item is then named like a copy. */
export function sortedAndDistinct(items: Item[]): Item[] {
  const taken = new Set(items.map((item) => item.name));
  const copies = new Map<string, number>();
  const distinct = items.map((item) => {
    let copy = copies.get(item.name);
    if (copy === undefined) {
      copies.set(item.name, 1);
      return item;
    }
    let name = item.name;
    const end = isFolder(item) ? /$/ : /(?<=.)(?=\.)|$/;
    while (taken.has(name)) name = item.name.replace(end, ` (${++copy})`);
    copies.set(item.name, copy);
    taken.add(name);
    return { ...item, name };
  });
  return distinct.sort((left, right) => byCodeUnits(left.name, right.name));
}
