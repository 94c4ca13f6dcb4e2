import { groupBy } from '../../../common/group-by';
import { type Folder, isFolder, type Item, sortedAndDistinct } from '../tree';
import type { HandIn, Sorting } from './layout';

export interface MoodleName {
  person: string;
  id: string;
  /** `file`, or another way to hand in, such as `onlinetext`. */
  plugin: string;
  /** Only when the download was made without folders. */
  fileName?: string;
}

/** `Full Name_123_assignsubmission_file`, then `_` before Moodle 4.1, or `_` and a file's name. */
export function parseMoodleName(name: string): MoodleName | undefined {
  const parts = /^(.*?)_(\d+)_assignsubmission_([a-z\d]+)(?:_(.+)?)?$/s.exec(name);
  return parts
    ? { person: parts[1], id: parts[2], plugin: parts[3], fileName: parts[4] }
    : undefined;
}

export function sortMoodle(items: Item[]): Sorting | undefined {
  const named = items.flatMap((item) => {
    const name = parseMoodleName(item.name);
    return name ? [{ ...name, item }] : [];
  });
  if (named.length === 0) return undefined;
  const handIns = [...groupBy(named, ({ id }) => id)].map(([id, parts]): HandIn => {
    const { person } = parts[0];
    const list = (): Item[] =>
      sortedAndDistinct(
        parts.flatMap(({ item, fileName }) => {
          if (fileName !== undefined) return [{ ...item, name: fileName }];
          return isFolder(item) ? item.list() : [item];
        }),
      );
    const own = parts.find(({ plugin, fileName }) => plugin === 'file' && fileName === undefined);
    // Every version of Moodle takes feedback from a folder named with the last underscore.
    const feedbackFolder = own?.item.name ?? `${person}_${id}_assignsubmission_file_`;
    const root: Folder = { kind: 'folder', name: person, list };
    return { id, name: person || id, late: false, feedbackFolder, root };
  });
  const rest = items.filter((item) => !parseMoodleName(item.name));
  return { layout: 'moodle', handIns, rest };
}
