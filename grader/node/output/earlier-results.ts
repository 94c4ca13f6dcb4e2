import { createHash } from 'node:crypto';
import { constants, copyFileSync, mkdirSync, readdirSync, readFileSync, renameSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { orNothing } from '../../core/common/errors';
import { foldText } from '../../core/common/text';

const EARLIER_FOLDER = 'earlier';

export function digestOfFile(path: string): string {
  return createHash('sha256').update(readFileSync(path)).digest('hex');
}

/** The copies of results that later runs replaced, each in a numbered folder of `earlier/`. */
export class EarlierResults {
  private readonly path: string;
  /** The latest first. */
  private readonly names: string[];

  constructor(private readonly out: string) {
    this.path = join(out, EARLIER_FOLDER);
    const names = orNothing(() => readdirSync(this.path)) ?? [];
    this.names = names.sort((left, right) => numberOf(right) - numberOf(left));
  }

  /** The folder that already holds this content under this name, if there is one. */
  find(file: string, digest: string): string | undefined {
    return this.names
      .map((name) => join(this.path, name))
      .find((folder) => orNothing(() => digestOfFile(join(folder, file))) === digest);
  }

  /** Copies files of the output folder. The copy is made in `draft`, and appears only when whole. */
  keep(files: readonly string[], label: string, draft: string): string {
    for (const file of files) {
      mkdirSync(dirname(join(draft, file)), { recursive: true });
      copyFileSync(join(this.out, file), join(draft, file), constants.COPYFILE_FICLONE);
    }
    const number = String(numberOf(this.names[0] ?? '') + 1).padStart(2, '0');
    const words = [...foldText(label)].slice(0, 40).join('').trim().split(' ');
    const folder = join(this.path, [number, ...words].filter(Boolean).join('-'));
    mkdirSync(this.path, { recursive: true });
    renameSync(draft, folder);
    return folder;
  }
}

const numberOf = (name: string): number => Number(/^\d{1,6}(?=-|$)/.exec(name)?.[0] ?? 0);
