import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { digestOf } from '../../core/common/digest';
import { orNothing, UsageError } from '../../core/common/errors';
import type { Results } from '../../core/common/results';
import { GRADEBOOK_FILES } from '../classroom/gradebook/files';
import { type Content, explainingFailure, writeWhole } from '../host/files';
import { digestOfFile, EarlierResults } from './earlier-results';
import { isRunning, withLock } from './folder-lock';
import { GradedFolder } from './graded-class';
import { PAGE_FILE, RESULTS_FILE, REVIEW_FILE, seedInResults } from './results-file';
import { type ClassRecord, recordClass, type RunRecord, supersedes } from './run-record';
import { isSecretSeed, makeSecretSeed } from './secret-seed';

const OWN_FOLDER = '.montegrade';
/** Where the review keeps decisions if it was given no file that it can write. Every run reads it. */
const REVIEW_OVERRIDES_FILE = 'review-overrides.csv';
// The only files that we ever copy or remove, and only if an earlier run recorded them as its own.
const OWN_NAME =
  /^(students\/[\w.-]+\.html|[\w-]+\.(csv|zip|xml)|(index|review)\.html|results\.json)$/;

const GRADED_FOLDER = /^graded-[\da-f]+$/;

interface State {
  formatVersion: 1;
  secretSeed?: string;
  /** What earlier runs wrote. */
  files: string[];
  /** The runs whose files may still be here, oldest first. Release 1.0.0 recorded none. */
  runs?: RunRecord[];
  graded?: GradedState;
}

/** The last class that was graded here, as the review needs it. */
export interface GradedState {
  /** The name of its `GradedFolder`. */
  folder: string;
  /** Of the overrides files that the pages and sheets reflect. */
  overridesDigest?: string;
  /** What each page was made from, by its path. */
  pageKeys?: Record<string, string>;
}

export interface Publication extends Omit<GradedState, 'folder'> {
  marks: ClassRecord;
  /** Present if this marks a graded class again. Its files that are `unchanged` have no draft. */
  again?: { from: GradedState; unchanged: string[] };
}

/** Another run has changed the folder since a class began to be marked again. */
export class Overtaken extends Error {}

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
  /** Where a run drafts what it keeps for the review. */
  readonly gradedDraft: GradedFolder;
  readonly ownFolder: string;
  readonly reviewOverrides: string;
  readonly stateFile: string;

  /** `onWait` hears of a lock that another run has held for a while. */
  constructor(
    path: string,
    private readonly onWait?: () => void,
  ) {
    this.path = resolve(path);
    const own = join(this.path, OWN_FOLDER);
    this.cacheFolder = join(own, 'cache');
    this.draftFolder = join(own, `draft-${process.pid}-${randomBytes(4).toString('hex')}`);
    this.gradedDraft = new GradedFolder(join(this.draftFolder, 'graded'));
    this.ownFolder = own;
    this.reviewOverrides = join(this.path, REVIEW_OVERRIDES_FILE);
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

  /** The last class that was graded here, with the seed if that is still known. */
  lastGraded():
    { state: GradedState; folder: GradedFolder; marks: ClassRecord; seed?: string } | undefined {
    const { graded: state, runs = [], secretSeed } = this.readState();
    const marks = runs.findLast((run) => run.marks)?.marks;
    if (!state || !marks || !GRADED_FOLDER.test(state.folder)) return undefined;
    const seeds = [seedInResults(join(this.path, RESULTS_FILE)), secretSeed];
    const seed = seeds.find((one) => one !== undefined && digestOf(one) === marks.seedDigest);
    return { state, folder: new GradedFolder(join(this.ownFolder, state.folder)), marks, seed };
  }

  /** The files that runs have written here, by their paths in the folder. */
  files(): string[] {
    return this.readState().files;
  }

  /** The overrides files of a run that was given these. */
  withReviewOverrides(files: readonly string[]): string[] {
    const isAdded =
      existsSync(this.reviewOverrides) &&
      !files.some((file) => resolve(file) === this.reviewOverrides);
    return isAdded ? [...files, this.reviewOverrides] : [...files];
  }

  draft(file: string, content: Content): void {
    writeWhole(join(this.draftFolder, file), content);
  }

  /**
   * Moves drafts into place, in order. With the `publication` of a class, our other files are outdated and
   * go. Gives the folder that holds the results that were here, if they had to be kept.
   */
  publish(files: readonly string[], publication?: Publication): string | undefined {
    const { marks, again, ...reflected } = publication ?? {};
    return this.withState((state) => {
      if (again && JSON.stringify(again.from) !== JSON.stringify(state.graded))
        throw new Overtaken();
      this.refuseToReplace(files, state);
      const recorded = state.runs?.findLast((one) => one.marks)?.files ?? {};
      const digests = [
        ...(again?.unchanged ?? []).map((file) => [file, recorded[file]] as const),
        ...files.map((file) => [file, digestOfFile(join(this.draftFolder, file))] as const),
      ];
      const run: RunRecord = { files: Object.fromEntries(digests), marks };
      const others = state.files.filter((file) => !Object.hasOwn(run.files, file));
      const outdated = marks ? others : [];
      const kept = this.keepWhatWouldBeLost(
        [...files, ...outdated],
        run,
        state,
        again !== undefined,
      );

      // If the move is cut short, the next run must know the files of both runs, and trust no page.
      const runs = state.runs ?? this.earlierMarks().map((old) => ({ files: {}, marks: old }));
      const own = Object.keys(run.files);
      const meanwhile = marks ? again && { folder: again.from.folder } : state.graded;
      this.saveState({
        ...state,
        files: [...others, ...own],
        runs: [...runs, run],
        graded: meanwhile,
      });
      for (const folder of new Set(files.map((file) => dirname(join(this.path, file))))) {
        mkdirSync(folder, { recursive: true });
      }
      for (const file of files) renameSync(join(this.draftFolder, file), join(this.path, file));
      for (const file of outdated) rmSync(join(this.path, file), { force: true });
      const folder = marks && (again?.from.folder ?? this.replaceGraded());
      this.saveState({
        ...state,
        files: marks ? own : [...others, ...own],
        runs: marks ? [run] : [...runs.filter((earlier) => earlier.marks), run],
        graded: folder ? { folder, ...reflected } : meanwhile,
      });
      return kept;
    });
  }

  discardDrafts(): void {
    if (existsSync(this.draftFolder)) rmSync(this.draftFolder, { recursive: true, force: true });
  }

  /** Gives the name of the folder that the draft has become, if there is one. */
  private replaceGraded(): string | undefined {
    for (const name of readdirSync(this.ownFolder).filter((one) => GRADED_FOLDER.test(one))) {
      rmSync(join(this.ownFolder, name), { recursive: true, force: true });
    }
    if (!existsSync(this.gradedDraft.path)) return undefined;
    const name = `graded-${randomBytes(4).toString('hex')}`;
    renameSync(this.gradedDraft.path, join(this.ownFolder, name));
    return name;
  }

  /** No other run changes the folder between the reading of its state and the end of `work`. */
  private withState<T>(work: (state: State) => T): T {
    return explainingFailure(this.path, () =>
      withLock(dirname(this.stateFile), () => work(this.readState()), this.onWait),
    );
  }

  /** A file is not lost if this run makes it anew from the same work, or if it is already kept. */
  private keepWhatWouldBeLost(
    files: string[],
    run: RunRecord,
    state: State,
    isSameRun: boolean,
  ): string | undefined {
    const runs = state.runs ?? [];
    const superseded = new Set(runs.filter((earlier) => supersedes(run, earlier)));
    const atRisk = this.present(files)
      .map((file): Replaced => {
        const digest = digestOfFile(join(this.path, file));
        return { file, digest, writer: runs.findLast((one) => one.files[file] === digest) };
      })
      .filter(({ file, digest }) => run.files[file] !== digest)
      .filter(
        ({ file, writer }) => !(writer && superseded.has(writer) && (isSameRun || run.files[file])),
      );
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
