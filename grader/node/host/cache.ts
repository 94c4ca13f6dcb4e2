import { createHmac, randomBytes } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { digestOf } from '../../core/common/digest';
import { orNothing } from '../../core/common/errors';
import { once } from '../../core/common/once';
import { packageRoot, writeWhole } from './files';
import { digestOfFolder } from './folders';

/** Where this user's keys and cache secret are kept. It is safe to delete. */
export function userCacheFolder(): string {
  const { MONTEGRADE_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (MONTEGRADE_CACHE) return resolve(MONTEGRADE_CACHE);
  return join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), '.cache'), 'montegrade');
}

const SECRET_BYTES = 32;
const SEAL_BYTES = 32;
// Longer than the regrading of one assignment goes on.
const KEEP_MS = 30 * 24 * 3600 * 1000;

/** Plain data, so that each thread can open the store. */
export interface StoreAddress {
  folder: string;
  secret: string;
}

/** Undefined if this user has nowhere to keep a secret, and so gets no cache. */
export function storeAt(folder: string): StoreAddress | undefined {
  const file = join(userCacheFolder(), 'secret');
  const read = (): Buffer | undefined => orNothing(() => readFileSync(file));
  if (read()?.length !== SECRET_BYTES) {
    orNothing(() => mkdirSync(userCacheFolder(), { recursive: true, mode: 0o700 }));
    orNothing(() => writeFileSync(file, randomBytes(SECRET_BYTES), { mode: 0o600 }));
  }
  const secret = read();
  return secret?.length === SECRET_BYTES ? { folder, secret: secret.toString('hex') } : undefined;
}

/** For what serves every output folder: keys and bytecode. */
export function userStore(): StoreAddress | undefined {
  return storeAt(join(userCacheFolder(), 'keys'));
}

/**
 * Values by content digest. Each is sealed with the user's secret, so an entry that is damaged, or
 * that came with a submission, is a miss. So is any trouble with the disk: a cache is never needed.
 */
export class Store {
  constructor(private readonly address?: StoreAddress) {}

  readBytes(digest: string): Buffer | undefined {
    const { address } = this;
    const entry = address && orNothing(() => readFileSync(join(address.folder, digest)));
    const content = entry?.subarray(SEAL_BYTES);
    return content && this.seal(digest, content).equals(entry!.subarray(0, SEAL_BYTES))
      ? content
      : undefined;
  }

  writeBytes(digest: string, content: Buffer): void {
    const { address } = this;
    if (address === undefined) return;
    const entry = Buffer.concat([this.seal(digest, content), content]);
    orNothing(() => writeWhole(join(address.folder, digest), entry));
  }

  read<T>(digest: string): T | undefined {
    const content = this.readBytes(digest);
    return content && (JSON.parse(content.toString()) as T);
  }

  /** Gives the value as a later read will, so that a cached run differs in nothing from this one. */
  write<T>(digest: string, value: T): T {
    const json = JSON.stringify(value);
    if (this.address) this.writeBytes(digest, Buffer.from(json));
    return JSON.parse(json) as T;
  }

  async remember<T>(digest: string, compute: () => Promise<T>): Promise<T> {
    return this.read<T>(digest) ?? this.write(digest, await compute());
  }

  dropOldEntries(): void {
    const folder = this.address?.folder;
    if (folder === undefined) return;
    for (const name of orNothing(() => readdirSync(folder)) ?? []) {
      const path = join(folder, name);
      const isOld = (): boolean => Date.now() - statSync(path).mtimeMs > KEEP_MS;
      if (/^\.?[0-9a-f]{64}/.test(name)) orNothing(() => isOld() && rmSync(path));
    }
  }

  private seal(digest: string, content: Buffer): Buffer {
    return createHmac('sha256', this.address!.secret).update(digest).update(content).digest();
  }
}

/** Written by the build. */
export const CODE_DIGEST_FILE = join(packageRoot, 'dist', 'digest.txt');

/** Stands for the grader's version, and changes with any edit to its code or its wording. */
export const graderDigest = once((): string =>
  digestOf(
    readFileSync(CODE_DIGEST_FILE, 'utf8'),
    digestOfFolder(join(packageRoot, 'templates', 'wording')),
  ),
);
