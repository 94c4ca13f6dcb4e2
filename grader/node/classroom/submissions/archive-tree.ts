import { limits } from './limits';
import { type Folder, folderOf, type Item } from './tree';

/** A path of a zip or a tar, with forward slashes. That of a folder ends in one. */
export interface ArchiveEntry {
  path: string;
  item(name: string): Item;
}

/** The folder of packages or history that a path lies in. It is never read, and can be huge. */
export function bulkFolderOf(path: string): string | undefined {
  const bulk = /(?:^|\/)(?:node_modules|\.git)\//.exec(path);
  return bulk ? path.slice(0, bulk.index + bulk[0].length) : undefined;
}

/** Sorts the entries of an archive into folders. A path that leaves the archive is a stranger. */
export function treeOf(name: string, entries: ArchiveEntry[]): Folder {
  // Some tools start every path with a slash, which then stands for the archive itself.
  const rooted = entries.every(({ path }) => path.startsWith('/'));
  const root: Branch = { items: [], branches: new Map() };
  for (const { path, item } of entries) place(root, { path: rooted ? path.slice(1) : path, item });
  return folderOf(name, root.items);
}

// No file system allows more, and a zip's 65,535 would make matching names slow.
const longestName = 255;

interface Branch {
  items: Item[];
  branches: Map<string, Branch>;
}

function place(root: Branch, { path, item }: ArchiveEntry): void {
  const steps = path
    .split('/')
    .filter((step) => step !== '' && step !== '.')
    .map((step) => step.slice(-longestName));
  if (steps.length === 0) return;
  const escape = /^(?:\/|[a-z]:\/)/i.test(path) ? 0 : steps.indexOf('..');
  if (escape >= 0) {
    const name =
      (path.startsWith('/') ? '/' : '') + steps.slice(escape).join('/').slice(0, longestName);
    descend(root, steps.slice(0, escape)).items.push({ kind: 'stranger', name });
  } else if (path.endsWith('/')) {
    descend(root, steps);
  } else {
    descend(root, steps.slice(0, -1)).items.push(item(steps[steps.length - 1]));
  }
}

function descend(root: Branch, steps: string[]): Branch {
  // Whatever lies deeper is refused unseen, even allowing for the folders around a submission.
  return steps.slice(0, 2 * limits.folderDepth).reduce((parent, step) => {
    let branch = parent.branches.get(step);
    if (!branch) {
      branch = { items: [], branches: new Map() };
      parent.branches.set(step, branch);
      parent.items.push(folderOf(step, branch.items));
    }
    return branch;
  }, root);
}
