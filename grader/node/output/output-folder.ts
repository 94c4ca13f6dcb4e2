import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { orNothing, UsageError } from '../../core/common/errors';
import type { Results } from '../../core/common/results';
import { GRADEBOOK_FILES } from '../classroom/gradebook/files';
import { type Content, explainingFailure, writeWhole } from '../host/files';
import { digestOfFile, EarlierResults } from './earlier-results';
import { isRunning, withLock } from './folder-lock';
import { PAGE_FILE, RESULTS_FILE, REVIEW_FILE, seedInResults } from './results-file';
import { type ClassRecord, recordClass, type RunRecord, supersedes } from './run-record';
import { isSecretSeed, makeSecretSeed } from './secret-seed';

const OWN_FOLDER = '.montegrade';
// The only files that we ever copy or remove, and only if an earlier run recorded them as its own.
const OWN_NAME =
  /^(students\/[\w.-]+\.html|[\w-]+\.(csv|zip|xml)|(index|review)\.html|results\.json)$/;

interface State {
  formatVersion: 1;
  secretSeed?: string;
  /** What earlier runs wrote. */
  files: string[];
  /** The runs whose files may still be here, oldest first. Release 1.0.0 recorded none. */
  runs?: RunRecord[];
}

/** A file that a run is about to replace or remove. */
interface Replaced {
  file: string;
  digest: string;
  /** The run that wrote it. There is none if it was edited since. */
  writer?: RunRecord;
}

/**
 * The folder of `--out`. A run writes into a draft folder and moves its files up at the end, so a
 * run that is stopped, or that fills the disk, leaves the earlier results as they were. Before the
 * move, whatever would be lost is copied into `earlier/`.
 */
export class OutputFolder {
  readonly path: string;
  readonly cacheFolder: string;
  readonly draftFolder: string;
  private readonly stateFile: string;

  constructor(path: string) {
    this.path = resolve(path);
    const own = join(this.path, OWN_FOLDER);
    this.cacheFolder = join(own, 'cache');
    this.draftFolder = join(own, `draft-${process.pid}-${randomBytes(4).toString('hex')}`);
    this.stateFile = join(own, 'state.json');
  }

  /** Makes sure, before any work is done, that these files can be written and are no one else's. */
  prepare(files: readonly string[]): void {
    // The lock would leave our hidden folder in one that is then refused.
    if (!existsSync(dirname(this.stateFile))) this.refuseToReplace(files, this.readState());
    this.withState((state) => {
      this.refuseToReplace(files, state);
      mkdirSync(this.draftFolder, { recursive: true });
      removeAbandonedDrafts(dirname(this.draftFolder));
    });
  }

  /** Kept before any grading, so that a run that is stopped can resume from the cache. */
  secretSeed(): string {
    return this.withState((state) => {
      if (state.secretSeed !== undefined) return state.secretSeed;
      const secretSeed = makeSecretSeed();
      this.saveState({ ...state, secretSeed });
      return secretSeed;
    });
  }

  /** The marks that earlier runs of `grade` or `merge` left here, oldest first. */
  earlierMarks(): ClassRecord[] {
    const recorded = (this.readState().runs ?? []).flatMap(({ marks }) => marks ?? []);
    if (recorded.length > 0) return recorded;
    const results = this.readResults();
    const isClass = results?.students.every(({ report }) => report !== PAGE_FILE);
    return (isClass && orNothing(() => [recordClass(results!)])) || [];
  }

  draft(file: string, content: Content): void {
    writeWhole(join(this.draftFolder, file), content);
  }

  /**
   * Moves drafts into place, in order. With the `marks` of a class, our other files are outdated and
   * go. Gives the folder that holds the results that were here, if they had to be kept.
   */
  publish(files: readonly string[], marks?: ClassRecord): string | undefined {
    return this.withState((state) => {
      this.refuseToReplace(files, state);
      const digests = files.map(
        (file) => [file, digestOfFile(join(this.draftFolder, file))] as const,
      );
      const run: RunRecord = { files: Object.fromEntries(digests), marks };
      const others = state.files.filter((file) => !Object.hasOwn(run.files, file));
      const outdated = marks ? others : [];
      const kept = this.keepWhatWouldBeLost([...files, ...outdated], run, state);

      // If the move is cut short, the next run must know the files of both runs.
      const runs = state.runs ?? this.earlierMarks().map((old) => ({ files: {}, marks: old }));
      this.saveState({ ...state, files: [...others, ...files], runs: [...runs, run] });
      for (const folder of new Set(files.map((file) => dirname(join(this.path, file))))) {
        mkdirSync(folder, { recursive: true });
      }
      for (const file of files) renameSync(join(this.draftFolder, file), join(this.path, file));
      for (const file of outdated) rmSync(join(this.path, file), { force: true });
      this.saveState({
        ...state,
        files: marks ? [...files] : [...others, ...files],
        runs: marks ? [run] : [...runs.filter((earlier) => earlier.marks), run],
      });
      return kept;
    });
  }

  discardDrafts(): void {
    if (existsSync(this.draftFolder)) rmSync(this.draftFolder, { recursive: true, force: true });
  }

  /** No other run changes the folder between the reading of its state and the end of `work`. */
  private withState<T>(work: (state: State) => T): T {
    return explainingFailure(this.path, () =>
      withLock(dirname(this.stateFile), () => work(this.readState())),
    );
  }

  /** A file is not lost if this run makes it anew from the same work, or if it is already kept. */
  private keepWhatWouldBeLost(files: string[], run: RunRecord, state: State): string | undefined {
    const runs = state.runs ?? [];
    const superseded = new Set(runs.filter((earlier) => supersedes(run, earlier)));
    const atRisk = this.present(files)
      .map((file): Replaced => {
        const digest = digestOfFile(join(this.path, file));
        return { file, digest, writer: runs.findLast((one) => one.files[file] === digest) };
      })
      .filter(({ file, digest }) => run.files[file] !== digest)
      .filter(({ file, writer }) => !(writer && superseded.has(writer) && run.files[file]));
    const earlier = new EarlierResults(this.path);
    const lost = atRisk.filter(({ file, digest }) => !earlier.find(file, digest));
    if (lost.length === 0) {
      const results = atRisk.find(({ file }) => file === RESULTS_FILE);
      return results && earlier.find(results.file, results.digest);
    }
    const isCheckOnly = lost.every(({ writer }) => writer && !writer.marks);
    const whole = this.present(isCheckOnly ? [PAGE_FILE, RESULTS_FILE] : state.files);
    const title = runs.findLast(({ marks }) => marks)?.marks?.title ?? this.readResults()?.title;
    const label = isCheckOnly ? 'check' : String(title ?? '');
    return earlier.keep(whole, label, join(this.draftFolder, 'earlier'));
  }

  private present(files: readonly string[]): string[] {
    return files.filter((file) => existsSync(join(this.path, file)));
  }

  private refuseToReplace(files: readonly string[], state: State): void {
    const ours = new Set(state.files);
    const [theirs] = this.present(files.filter((file) => !ours.has(file)));
    if (theirs) throw new UsageError('files.notOurs', { path: join(this.path, theirs) });
  }

  /** Read afresh each time, as a `check` may end while a class is being graded. */
  private readState(): State {
    const seed = seedInResults(join(this.path, RESULTS_FILE));
    const state = parseState(this.stateFile) ?? {
      formatVersion: 1,
      files: seed === undefined ? [] : this.adoptedFiles(),
    };
    const secretSeed = [seed, state.secretSeed].find((one) => one && isSecretSeed(one));
    return { ...state, secretSeed, files: state.files.filter((file) => OWN_NAME.test(file)) };
  }

  /** Results whose hidden folder was lost, as when CI uploads them, are still ours to replace. */
  private adoptedFiles(): string[] {
    const listed = new Set(this.readResults()?.students.map(({ report }) => report));
    // After a `check`, results.json no longer lists the class's pages.
    const isOurs = (page: string): boolean =>
      listed.has(page) ||
      Boolean(orNothing(() => readFileSync(join(this.path, page)).includes('montegrade')));
    const names = orNothing(() => readdirSync(join(this.path, 'students'))) ?? [];
    const pages = names.map((name) => `students/${name}`).filter(isOurs);
    return this.present([PAGE_FILE, REVIEW_FILE, RESULTS_FILE, ...GRADEBOOK_FILES, ...pages]);
  }

  private readResults(): Results | undefined {
    const file = join(this.path, RESULTS_FILE);
    const results = orNothing(() => JSON.parse(readFileSync(file, 'utf8')) as Results);
    return Array.isArray(results?.students) ? results : undefined;
  }

  private saveState(state: State): void {
    writeWhole(this.stateFile, JSON.stringify(state));
  }
}

/** Nothing if the file is missing or damaged. */
function parseState(file: string): State | undefined {
  return orNothing(() => {
    const state = JSON.parse(readFileSync(file, 'utf8')) as State;
    const isSound =
      state.files.every((name) => typeof name === 'string') &&
      (state.runs ?? []).every(
        ({ files, marks }) => files && (!marks || (marks.points && Array.isArray(marks.students))),
      );
    return isSound ? state : undefined;
  });
}

function removeAbandonedDrafts(folder: string): void {
  for (const name of readdirSync(folder)) {
    const pid = Number(/^draft-(\d+)-/.exec(name)?.[1]);
    if (pid > 0 && !isRunning(pid)) rmSync(join(folder, name), { recursive: true, force: true });
  }
}
