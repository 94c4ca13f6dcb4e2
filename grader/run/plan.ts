import { join } from 'node:path';
import { graderDigest } from '../cache/grader-digest';
import { type StoreAddress, storeAt, userStore } from '../cache/store';
import { defaultLimits } from '../course/assignment';
import type { Assigned, Course } from '../course/course';
import type { Settings } from '../grading/settings';
import type { Results } from '../results/results';
import { bestIsolation, type Isolation } from '../sandbox/isolation';
import { digestOf, digestOfFolder } from '../system/digest';
import { UsageError } from '../system/usage-error';
import { localise } from '../wording/language';
import type { CheckOptions } from './options';

/** All that a thread needs to grade students. Plain data. */
export interface Plan {
  assigned: Assigned[];
  settings: Settings;
  isolation: Isolation;
  /** Digest of the grader and of the instructor's wording. */
  version: string;
  templateFolder?: string;
  latePenalty: number;
  resultStore?: StoreAddress;
  keyStore?: StoreAddress;
  /** results.json, but for its students. */
  head: Omit<Results, 'students'>;
}

export interface PlanRequest {
  ids: readonly string[];
  seed: string;
  withHidden: boolean;
  /** Where results are cached, if they are. */
  cacheFolder?: string;
}

export function makePlan(course: Course, options: CheckOptions, request: PlanRequest): Plan {
  const { assignment, templateFolder, title } = course;
  const { seed, withHidden, cacheFolder } = request;
  const { language } = course.say;
  const isolation = bestIsolation();
  if (assignment.requireIsolation && isolation.kind !== 'bubblewrap') {
    throw new UsageError('config.noIsolation');
  }
  const assigned = course.assign(request.ids);
  const thorough = options.thorough ?? assignment.thorough ?? false;
  const settings: Settings = {
    seed,
    language,
    thorough,
    withHidden,
    revealHiddenCases: assignment.revealHiddenCases ?? false,
    typeErrors: assignment.typeErrors ?? 'note',
    limits: { ...defaultLimits, ...assignment.limits },
  };
  const wording = templateFolder && digestOfFolder(join(templateFolder, 'wording'));
  const version = digestOf(graderDigest(), wording);
  const latePenalty = assignment.latePenalty ?? 0;
  const digests = assigned.map(({ exercise, points }) => [exercise.digest, points]);
  const fingerprint = digestOf(version, { ...settings, seed: '' }, digests, latePenalty);
  const exercises = assigned.map(({ exercise: { id, manifest }, points }) => {
    return { id, title: localise(manifest.title, language), points };
  });
  const isCached = options.cache !== false;
  return {
    assigned,
    settings,
    isolation,
    version,
    templateFolder,
    latePenalty,
    resultStore: isCached && cacheFolder ? storeAt(cacheFolder) : undefined,
    keyStore: isCached ? userStore() : undefined,
    head: { formatVersion: 1, seed, fingerprint, title, language, thorough, exercises, notes: [] },
  };
}
