import { join } from 'node:path';
import type { Feedback } from '../../core/common/assignment';
import { digestOf } from '../../core/common/digest';
import { UsageError } from '../../core/common/errors';
import type { Assigned, Exercise } from '../../core/common/exercise';
import { localise } from '../../core/common/language';
import { defaultLimits } from '../../core/common/limits';
import type { Results } from '../../core/common/results';
import type { Say } from '../../core/common/wording';
import { type Credits, creditsOf, DEFAULT_SLIP_CREDIT } from '../../core/grading/partial-marks';
import type { Host, Services } from '../../core/host';
import type { Settings } from '../../core/verdict/settings';
import { SharedRuns } from '../../core/verdict/shared-runs';
import { AnswerKeyCache } from '../course/answer-keys';
import { coursePosition } from '../course/catalogue';
import type { Course } from '../course/course';
import { graderDigest, Store, type StoreAddress, storeAt, userStore } from '../host/cache';
import { Compiler } from '../host/compiler-process';
import { withinCpuLimit } from '../host/cpu-limit';
import { digestOfFolder } from '../host/folders';
import { connectUnder } from '../host/sandbox/child-connection';
import { bestIsolation, type Isolation } from '../host/sandbox/isolation';
import { assetsOnDisk } from '../output/create-reporter';
import type { CheckOptions } from './options';

/** All that a thread needs to grade students. Plain data. It has credits only under partial marking. */
export interface Plan extends Credits {
  assigned: Assigned[];
  settings: Settings;
  isolation: Isolation;
  /** Digest of the grader and of the instructor's wording. */
  version: string;
  templateFolder?: string;
  latePenalty: number;
  /** Absent for `full`. */
  feedback?: Feedback;
  resultStore?: StoreAddress;
  keyStore?: StoreAddress;
  /** results.json, but for its students. */
  head: Omit<Results, 'students'>;
}

export interface PlanRequest {
  ids: readonly string[];
  seed: string;
  withHidden: boolean;
  /** Whether students read the results themselves, and not only their pages. */
  isForStudent?: boolean;
  /** What `check` and the lab may tell. */
  feedback?: Feedback;
  /** Where results are cached, if they are. */
  cacheFolder?: string;
}

export function makePlan(course: Course, options: CheckOptions, request: PlanRequest): Plan {
  const { assignment, templateFolder, title } = course;
  const { seed, withHidden, cacheFolder } = request;
  const { language } = course.say;
  const isolation = bestIsolation();
  if (assignment.requireIsolation && isolation.kind !== 'bubblewrap') {
    throw new UsageError('config.noIsolation', { failure: isolation.bubblewrapFailure });
  }
  // A mark would tell more than these allow, so nothing is worth any points.
  const feedback = request.feedback === 'full' ? undefined : request.feedback;
  const assigned = course
    .assign(request.ids)
    .map((one) => (feedback ? { ...one, points: 0 } : one));
  const thorough = options.thorough ?? assignment.thorough ?? false;
  const hints = feedback ? 'none' : (assignment.hints ?? 'line');
  const marking =
    !feedback && (options.marking ?? assignment.marking) === 'partial' ? 'partial' : undefined;
  const credits = marking && {
    ...creditsOf(assignment),
    slipCredit: assignment.slipCredit ?? DEFAULT_SLIP_CREDIT,
  };
  const settings: Settings = {
    seed,
    language,
    thorough,
    withHidden,
    revealHiddenCases: assignment.revealHiddenCases ?? false,
    typeErrors: assignment.typeErrors ?? 'note',
    limits: { ...defaultLimits, ...assignment.limits },
    hints,
    searches: !request.isForStudent || hints !== 'none' || marking === 'partial',
    keepsEdits: !request.isForStudent || hints === 'fix',
  };
  const wording = templateFolder && digestOfFolder(join(templateFolder, 'wording'));
  const version = digestOf(graderDigest(), wording);
  const latePenalty = assignment.latePenalty ?? 0;
  const digests = assigned.map(({ exercise, points }) => [exercise.digest, points]);
  const fingerprint = digestOf(version, { ...settings, seed: '' }, digests, latePenalty, credits);
  const exercises = assigned.map(({ exercise: { id, manifest }, points }) => {
    const position = assignment.exercises ? undefined : coursePosition(id);
    return { id, title: localise(manifest.title, language), points, position };
  });
  const isCached = options.cache !== false;
  return {
    assigned,
    settings,
    isolation,
    version,
    templateFolder,
    latePenalty,
    feedback,
    ...credits,
    resultStore: isCached && cacheFolder ? storeAt(cacheFolder) : undefined,
    keyStore: isCached ? userStore() : undefined,
    head: {
      formatVersion: 1,
      seed,
      fingerprint,
      title,
      language,
      thorough,
      marking,
      exercises,
      notes: [],
    },
  };
}

export interface SharedServices extends Services {
  keys: AnswerKeyCache;
  runs: SharedRuns;
  close(): Promise<void>;
}

/**
 * The compilers and the answer keys of one run. Requests go to the compilers in turn, and `keyJobs`
 * keys may be built at once.
 */
export function openServices(
  plan: Plan,
  compilers: Compiler[] = [new Compiler()],
  keyJobs: number = 1,
): SharedServices {
  const store = new Store(plan.keyStore);
  const keys = new AnswerKeyCache(plan.settings, compilers[0], plan.isolation, store, keyJobs);
  const exerciseOf = (id: string): Exercise =>
    plan.assigned.find(({ exercise }) => exercise.id === id)!.exercise;
  const runs = new SharedRuns();
  let turn = 0;
  const compiler = (): Compiler => compilers[turn++ % compilers.length];
  return {
    keys,
    runs,
    compile: (request) => compiler().compile(request),
    key: (id) => keys.key(exerciseOf(id)),
    mistakes: (id) => keys.mistakes(exerciseOf(id)),
    claimRun: (digest) => runs.claim(digest),
    publishRun: (outcome) => Promise.resolve(runs.publish(outcome)),
    async close() {
      await Promise.all(compilers.map((one) => one.close()));
      await keys.finish();
      store.dropOldEntries();
    },
  };
}

/** The host of one thread of a run. */
export function hostFor(plan: Plan, services: Services, say: Say): Host {
  const exercises = plan.assigned.map(({ exercise }) => exercise);
  return {
    services,
    connect: connectUnder(plan.isolation),
    withinCpuLimit,
    cache: new Store(plan.resultStore),
    assets: assetsOnDisk({ say, exercises, templateFolder: plan.templateFolder }),
  };
}
