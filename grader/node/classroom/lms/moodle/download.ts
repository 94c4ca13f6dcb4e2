import { groupBy } from '../../../../core/common/group-by';
import type { HandIn, Sorting } from '../../submissions/submission';
import { type Folder, isFolder, type Item, sortedAndDistinct } from '../../submissions/tree';

export interface MoodleName {
  person: string;
  /** A participant's id or a group's. The default group has none, and goes by its name. */
  id: string;
  /** `file`, or another way to hand in, such as `onlinetext`. */
  plugin: string;
  /** Only when the download was made without folders. */
  fileName?: string;
}

/** `Full Name_123_assignsubmission_file`, then `_` before Moodle 4.1, or `_` and a file's name. */
export function parseMoodleName(name: string): MoodleName | undefined {
  const parts =
    /^(?<person>.*?)(?:_(?<id>\d*))?_assignsubmission_(?<plugin>[a-z\d]+)(?:_(?<fileName>.+)?)?$/s.exec(
      name,
    )?.groups;
  if (!parts || !(parts.id || parts.person)) return undefined;
  const { person, id, plugin, fileName } = parts;
  return { person, id: id || person, plugin, fileName };
}

export function sortMoodle(items: Item[]): Sorting | undefined {
  const named = items.flatMap((item) => {
    const name = parseMoodleName(item.name);
    return name ? [{ ...name, item }] : [];
  });
  if (named.length === 0) return undefined;
  const owners = groupBy(named, ({ id, person }) => `${id}/${person}`);
  const handIns = [...owners.values()].map((parts): HandIn => {
    const { id, person } = parts[0];
    const list = (): Item[] =>
      sortedAndDistinct(
        parts.flatMap(({ item, fileName }) => {
          if (fileName !== undefined) return [{ ...item, name: fileName }];
          return isFolder(item) ? item.list() : [item];
        }),
      );
    const own = parts.find(({ plugin, fileName }) => plugin === 'file' && fileName === undefined);
    // Every version of Moodle takes feedback from a folder named with the last underscore.
    const feedbackFolder =
      own?.item.name ?? parts[0].item.name.replace(/(?<=_assignsubmission_).*/s, 'file_');
    const hasTypedAnswer = parts.some(({ plugin }) => plugin === 'onlinetext');
    const root: Folder = { kind: 'folder', name: person, list };
    return { id, name: person || id, late: false, hasTypedAnswer, feedbackFolder, root };
  });
  const rest = items.filter((item) => !parseMoodleName(item.name));
  return { layout: 'moodle', handIns, rest };
}
