import { digestOf } from '../../core/common/digest';
import { partsOf } from '../../core/common/points';
import type { Results, StudentResult } from '../../core/common/results';

/** What an output folder remembers of a run, to tell what the next one would change or lose. */
export interface RunRecord {
  /** The digest of each file as it was written, by path. */
  files: Record<string, string>;
  /** Absent for `check`. */
  marks?: ClassRecord;
}

export interface ClassRecord extends Pick<Results, 'title' | 'fingerprint'> {
  /** Not the seed itself: one that was given is often a secret of CI, which may upload this folder. */
  seedDigest: string;
  /** What each exercise is worth, by id. */
  points: Record<string, number>;
  /** The absolute path of the folder or zip that was graded. `merge` has none. */
  source?: string;
  students: StudentRecord[];
}

export interface StudentRecord extends Pick<StudentResult, 'id' | 'name' | 'score' | 'submitted'> {
  /** By exercise id. */
  scores: Record<string, number | null>;
  /** The instructor's own marks, by exercise id or `total`. */
  overrides: Record<string, number | null>;
  penalty: number;
  withheld?: true;
  /** A digest of the files that were graded, if there were any and this run read them. */
  work?: string;
}

/** Where a class's work came from. */
export interface WorkSource {
  path: string;
  /** By student id. */
  digests: ReadonlyMap<string, string>;
}

export function recordClass(results: Results, source?: WorkSource): ClassRecord {
  const { title, seed, fingerprint, exercises } = results;
  const students = results.students.map((student): StudentRecord => {
    const { id, name, score, submitted, late, withheld } = student;
    const byHand = (student.questions ?? []).filter(
      ({ answer, score }) => answer && score !== null,
    );
    const overridden = [...partsOf(student), { ...student, id: 'total' }].filter(
      ({ override, excused }) => override ?? excused,
    );
    return {
      id,
      name,
      score,
      submitted,
      scores: scoresById(student.exercises),
      overrides: scoresById([...overridden, ...byHand]),
      penalty: late?.penalty ?? 0,
      withheld,
      work: source?.digests.get(id),
    };
  });
  const points = Object.fromEntries(exercises.map(({ id, points }) => [id, points]));
  return { title, seedDigest: digestOf(seed), fingerprint, points, source: source?.path, students };
}

function scoresById(parts: { id: string; score: number | null }[]): StudentRecord['scores'] {
  return Object.fromEntries(parts.map(({ id, score }) => [id, score]));
}

// One or two students who hand in again make a regrade, however small the class.
const MOST_RESUBMISSIONS_IN_A_SMALL_CLASS = 2;

/** Whether a run does the work of an earlier one again, whose files are then only outdated. */
export function supersedes({ marks: now }: RunRecord, { marks: before }: RunRecord): boolean {
  if (!now || !before) return !now && !before;
  if (now.title !== before.title || now.seedDigest !== before.seedDigest) return false;
  if (!haveSameExercises(before, now)) return false;
  // Two homeworks, or two sections, may have the same title and exercises. Their work differs.
  const { same, changed } = compareWork(before, now);
  if (now.source !== before.source) return changed === 0;
  return changed <= Math.max(same, MOST_RESUBMISSIONS_IN_A_SMALL_CLASS);
}

/** Whether two runs mark the same homework, even with its title or its exercises amended. */
export function isSameHomework(before: ClassRecord, now: ClassRecord): boolean {
  const ids = new Set(before.students.map(({ id }) => id));
  if (!now.students.some(({ id }) => ids.has(id))) return false;
  if (!exerciseIds(now).some((id) => Object.hasOwn(before.points, id))) return false;
  const { same, changed } = compareWork(before, now);
  if (now.title !== before.title) return same > changed;
  return haveSameExercises(before, now) || same >= changed;
}

const exerciseIds = ({ points }: ClassRecord): string[] => Object.keys(points).sort();

const haveSameExercises = (before: ClassRecord, now: ClassRecord): boolean =>
  exerciseIds(before).join() === exerciseIds(now).join();

/** Counts the students whose work is known in both runs. */
function compareWork(before: ClassRecord, now: ClassRecord): { same: number; changed: number } {
  const earlier = new Map(before.students.map(({ id, work }) => [id, work]));
  const known = now.students.filter(({ id, work }) => work && earlier.get(id));
  const same = known.filter(({ id, work }) => work === earlier.get(id)).length;
  return { same, changed: known.length - same };
}
