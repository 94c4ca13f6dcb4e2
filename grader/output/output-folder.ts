import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { UsageError } from '../common/errors';
import { type Content, explainingFailure, writeWhole } from '../common/files';
import { isSecretSeed, makeSecretSeed } from '../grading/settings';
import { RESULTS_FILE, seedInResults } from './results-file';

const OWN_FOLDER = '.montegrade';
// The only files that we ever remove, and only if an earlier run recorded them as its own.
const REMOVABLE = /^(students\/[\w.-]+\.html|[\w-]+\.(csv|zip|xml))$/;

interface State {
  formatVersion: 1;
  secretSeed?: string;
  /** What earlier runs wrote. */
  files: string[];
}

/**
 * The folder of `--out`. A run writes into a draft folder and moves its files up at the end, so a
 * run that is stopped, or that fills the disk, leaves the earlier results as they were.
 */
export class OutputFolder {
  readonly path: string;
  readonly cacheFolder: string;
  readonly draftFolder: string;
  private readonly stateFile: string;
  private readonly state: State;
  /** Results whose hidden folder was lost, as when CI uploads them, are still ours to replace. */
  private readonly isAdopted: boolean;

  constructor(path: string) {
    this.path = resolve(path);
    const own = join(this.path, OWN_FOLDER);
    this.cacheFolder = join(own, 'cache');
    this.draftFolder = join(own, `draft-${process.pid}-${randomBytes(4).toString('hex')}`);
    this.stateFile = join(own, 'state.json');
    const state = readState(this.stateFile);
    this.state = state ?? { formatVersion: 1, files: [] };
    this.isAdopted = !state && seedInResults(join(this.path, RESULTS_FILE)) !== undefined;
  }

  /** Makes sure, before any work is done, that these files can be written and are no one else's. */
  prepare(files: readonly string[]): void {
    this.refuseToReplace(files);
    explainingFailure(this.path, () => {
      mkdirSync(this.draftFolder, { recursive: true });
      removeAbandonedDrafts(dirname(this.draftFolder));
    });
  }

  /** Kept before any grading, so that a run that is stopped can resume from the cache. */
  secretSeed(): string {
    const known = [seedInResults(join(this.path, RESULTS_FILE)), this.state.secretSeed];
    const seed = known.find((one) => one !== undefined && isSecretSeed(one));
    this.state.secretSeed = seed ?? makeSecretSeed();
    if (seed === undefined) this.saveState();
    return this.state.secretSeed;
  }

  draft(file: string, content: Content): void {
    writeWhole(join(this.draftFolder, file), content);
  }

  /** Moves drafts into place, in order. With `replacesAll`, our other files are outdated and go. */
  publish(files: readonly string[], replacesAll: boolean): void {
    this.refuseToReplace(files);
    const current = new Set(files);
    const outdated = this.state.files.filter((file) => !current.has(file));
    this.state.files = [...outdated, ...files];
    this.saveState();
    explainingFailure(this.path, () => {
      for (const folder of new Set(files.map((file) => dirname(join(this.path, file))))) {
        mkdirSync(folder, { recursive: true });
      }
      for (const file of files) renameSync(join(this.draftFolder, file), join(this.path, file));
      if (!replacesAll) return;
      for (const file of outdated.filter((name) => REMOVABLE.test(name))) {
        rmSync(join(this.path, file), { force: true });
      }
      this.state.files = [...files];
      this.saveState();
    });
  }

  discardDrafts(): void {
    if (existsSync(this.draftFolder)) rmSync(this.draftFolder, { recursive: true, force: true });
  }

  private refuseToReplace(files: readonly string[]): void {
    if (this.isAdopted) return;
    const ours = new Set(this.state.files);
    const theirs = files.find((file) => !ours.has(file) && existsSync(join(this.path, file)));
    if (theirs) throw new UsageError('files.notOurs', { path: join(this.path, theirs) });
  }

  private saveState(): void {
    writeWhole(this.stateFile, JSON.stringify(this.state));
  }
}

function readState(file: string): State | undefined {
  try {
    const state = JSON.parse(readFileSync(file, 'utf8')) as State;
    return state.files.every((name) => typeof name === 'string') ? state : undefined;
  } catch {
    return undefined;
  }
}

function removeAbandonedDrafts(folder: string): void {
  for (const name of readdirSync(folder)) {
    const pid = Number(/^draft-(\d+)-/.exec(name)?.[1]);
    if (pid > 0 && !isRunning(pid)) rmSync(join(folder, name), { recursive: true, force: true });
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}
