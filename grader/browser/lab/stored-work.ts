import { digestOf } from '../../core/common/digest';
import { orNothing } from '../../core/common/errors';

// The 1 is the version of this format. Each file and each version has a key of its own, so two
// tabs never write over more than the one file that both are editing.
const PREFIX = 'montegrade-lab/1/';

/** Texts by file name. */
export type Texts = Record<string, string>;

export interface StoredFile {
  text: string;
  /** The digest of the starter that it began from. */
  starter?: string;
}

/** A file as it once was, with the files that it imported. */
export interface Version {
  time: number;
  texts: Texts;
  /** Absent if it was kept because something replaced it. */
  verdict?: { outcome: string; text: string };
}

type Storage = Pick<globalThis.Storage, 'getItem' | 'setItem' | 'removeItem' | 'key' | 'length'>;

/** One homework's files and versions. It works from memory if the browser stores nothing. */
export class StoredWork {
  /** Keys whose latest value the browser refused. */
  private readonly unsaved = new Set<string>();
  private readonly values = new Map<string, string>();
  /** Keys whose latest value was written in this tab. */
  private readonly own = new Set<string>();
  private readonly prefix: string;
  private readonly isWritable: boolean;

  constructor(
    homework: string,
    private readonly storage: Storage | undefined,
  ) {
    this.prefix = `${PREFIX}${homework}/`;
    const probe = `${PREFIX}probe`;
    this.isWritable = !!orNothing(() => [storage!.setItem(probe, ''), storage!.removeItem(probe)]);
    for (const key of this.keys(this.prefix)) this.values.set(key, storage!.getItem(key)!);
  }

  /** Whether all of the work would survive a reload. */
  get isSafe(): boolean {
    return this.isWritable && this.unsaved.size === 0;
  }

  get paths(): string[] {
    const start = this.fileKey('');
    const keys = [...this.values.keys()].filter((key) => key.startsWith(start));
    return keys
      .map((key) => key.slice(start.length))
      .filter((path) => this.file(path))
      .sort();
  }

  file(path: string): StoredFile | undefined {
    return fileIn(this.values.get(this.fileKey(path)));
  }

  write(path: string, file: StoredFile): void {
    const key = this.fileKey(path);
    // Another tab has written, and the news has not come yet.
    const theirs = orNothing(() => this.storage!.getItem(key)) ?? undefined;
    const unseen = theirs !== this.values.get(key) && !this.unsaved.has(key) && fileIn(theirs);
    if (unseen) this.keep(path, { [path]: unseen.text });
    this.set(key, JSON.stringify(file));
  }

  /** Writes or deletes a file, and keeps what it held as a version. */
  replace(path: string, file: StoredFile | undefined): void {
    const before = this.file(path)?.text;
    if (before !== undefined && before !== file?.text) this.keep(path, { [path]: before });
    if (file) this.write(path, file);
    else this.forget(path);
  }

  forget(path: string): void {
    this.set(this.fileKey(path), undefined);
  }

  keep(path: string, texts: Texts, verdict?: Version['verdict']): void {
    const version: Version = { time: Date.now(), texts, verdict };
    const key = this.versionKey(path, texts);
    if (verdict || !this.values.has(key)) this.set(key, JSON.stringify(version));
  }

  /** The verdict that these very texts once got. */
  verdictOn(path: string, texts: Texts): Version['verdict'] {
    return versionIn(this.values.get(this.versionKey(path, texts)))?.verdict;
  }

  /** The latest first. */
  versions(isWanted: (path: string) => boolean): Version[] {
    const start = `${this.prefix}version/`;
    return [...this.values]
      .filter(
        ([key]) => key.startsWith(start) && isWanted(key.slice(start.length, key.lastIndexOf('/'))),
      )
      .flatMap(([, value]) => versionIn(value) ?? [])
      .sort((left, right) => right.time - left.time);
  }

  /** The file of this name in other homeworks. One of them may be this one, under an earlier title. */
  elsewhere(path: string): string[] {
    return this.keys(PREFIX)
      .filter(
        (key) =>
          !key.startsWith(this.prefix) &&
          /^[^/]+\/file\/(.*)$/.exec(key.slice(PREFIX.length))?.[1] === path,
      )
      .flatMap((key) => fileIn(this.storage!.getItem(key))?.text ?? []);
  }

  /** The digest of what was last downloaded. */
  get downloaded(): string | undefined {
    return this.values.get(`${this.prefix}downloaded`);
  }

  set downloaded(digest: string) {
    this.set(`${this.prefix}downloaded`, digest);
  }

  /** Takes in what another tab did. It had `oldValue` before it. */
  follow({ key, oldValue }: { key: string | null; oldValue: string | null }): void {
    // Someone cleared the browser's storage, and this tab holds the only copy.
    if (key === null) return [...this.values].forEach(([name, value]) => this.set(name, value));
    if (!key.startsWith(this.prefix)) return;
    const [ours, theirs] = [this.values.get(key), this.storage!.getItem(key) ?? undefined];
    if (ours === theirs) return;
    const path = key.slice(this.fileKey('').length);
    const lost =
      this.own.has(key) && ours !== oldValue && key === this.fileKey(path) && fileIn(ours);
    if (lost) this.keep(path, { [path]: lost.text });
    this.own.delete(key);
    this.unsaved.delete(key);
    if (theirs === undefined) this.values.delete(key);
    else this.values.set(key, theirs);
  }

  /** Erases the work of every homework. */
  eraseAll(): void {
    for (const key of this.keys(PREFIX)) this.storage!.removeItem(key);
    this.values.clear();
    this.unsaved.clear();
  }

  private fileKey(path: string): string {
    return `${this.prefix}file/${path}`;
  }

  private versionKey(path: string, texts: Texts): string {
    return `${this.prefix}version/${path}/${digestOf(texts).slice(0, 16)}`;
  }

  private keys(prefix: string): string[] {
    const all = orNothing(() =>
      Array.from({ length: this.storage!.length }, (_, at) => this.storage!.key(at)!),
    );
    return (all ?? []).filter((key) => key.startsWith(prefix));
  }

  private set(key: string, value: string | undefined): void {
    if (value === undefined) this.values.delete(key);
    else this.values.set(key, value);
    this.own.add(key);
    try {
      if (value === undefined) this.storage!.removeItem(key);
      else this.storage!.setItem(key, value);
      this.unsaved.delete(key);
    } catch {
      this.unsaved.add(key);
    }
  }
}

function fileIn(json: string | null | undefined): StoredFile | undefined {
  const file = orNothing(() => JSON.parse(json!) as StoredFile | null);
  return typeof file?.text === 'string' ? file : undefined;
}

function versionIn(json: string | undefined): Version | undefined {
  const version = orNothing(() => JSON.parse(json!) as Version | null);
  return version?.texts ? version : undefined;
}
