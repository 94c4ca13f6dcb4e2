import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

/** Where this user's keys and cache secret are kept. It is safe to delete. */
export function userCacheFolder(): string {
  const { MONTEGRADE_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (MONTEGRADE_CACHE) return resolve(MONTEGRADE_CACHE);
  return join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), '.cache'), 'montegrade');
}
