import { type FSWatcher, readdirSync, statSync, watch } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { orNothing } from '../../../core/common/errors';
import { isArchive, isGeneratedFolder, isLitter, parseCodeName } from './file-names';

// An editor may save in steps, during which the file is absent or empty. Only that is worth a wait.
const QUIET_MS = { usual: 15, midSave: 100 };
// Network drives, and Windows disks seen from WSL or Docker, send no events.
const POLL_MS = 1500;
// Far more than anyone's work has. A single file may be checked from a folder of any size.
const MOST_FOLDERS = 200;

/**
 * Tells when the code under a path has changed. It watches folders and not files, since many
 * editors save by replacing the file, and each by itself, to stay out of node_modules.
 */
export class SavedFiles {
  private readonly root: string;
  private readonly out: string;
  private watchers: FSWatcher[] = [];
  private wake?: () => void;
  private seen: string;

  constructor(path: string, out: string) {
    const isFile = orNothing(() => statSync(path).isFile());
    this.root = isFile ? dirname(resolve(path)) : resolve(path);
    this.out = resolve(out);
    this.seen = this.scan();
  }

  /** Resolves once the files differ from what they were last time, and have stopped changing. */
  async nextChange(): Promise<void> {
    for (let earlier = this.seen; ;) {
      const now = this.scan();
      if (now !== this.seen && now === earlier) return void (this.seen = now);
      if (now === this.seen) await this.nextEvent();
      earlier = this.scan();
      await sleep(this.mayBeMidSave(earlier) ? QUIET_MS.midSave : QUIET_MS.usual);
    }
  }

  close(): void {
    for (const watcher of this.watchers.splice(0)) watcher.close();
  }

  private mayBeMidSave(state: string): boolean {
    const filledIn = (json: string): number =>
      (JSON.parse(json) as [path: string, size?: number][]).filter(([, size]) => size).length;
    return filledIn(state) < filledIn(this.seen);
  }

  private nextEvent(): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, POLL_MS);
      this.wake = (): void => resolve(clearTimeout(timer));
    });
  }

  /** Gives the state of the code files, and watches the folders that there are now. */
  private scan(): string {
    this.close();
    const folders = [this.root];
    const states: unknown[] = [];
    for (const folder of folders) {
      orNothing(() => this.watchers.push(watch(folder, () => this.wake?.()).on('error', () => {})));
      const entries = orNothing(() => readdirSync(folder, { withFileTypes: true })) ?? [];
      for (const entry of entries.filter(({ name }) => !isLitter(name))) {
        const path = join(folder, entry.name);
        if (entry.isDirectory()) {
          const isWork = path !== this.out && !isGeneratedFolder(entry.name);
          if (isWork && folders.length < MOST_FOLDERS) folders.push(path);
        } else if (parseCodeName(entry.name) || isArchive(entry.name)) {
          const file = orNothing(() => statSync(path));
          states.push([path, file?.size, file?.mtimeMs, file?.ctimeMs]);
        }
      }
    }
    return JSON.stringify(states);
  }
}
