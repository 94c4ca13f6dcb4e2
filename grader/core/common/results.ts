import type { Language } from './language';

/** The content of results.json. grader/schemas/results.schema.json says the same for other tools. */
export interface Results {
  formatVersion: 1;
  seed: string;
  /** Digest of the grader, exercises and settings. Shards merge only if theirs agree. */
  fingerprint: string;
  title: string;
  language: Language;
  thorough: boolean;
  /** Absent for `criteria`. */
  marking?: Marking;
  exercises: ExerciseHeading[];
  /** The written questions. Only `grade` gives them, and only if there are any. */
  questions?: QuestionHeading[];
  /** The share of the mark that any late work loses. Absent if it is 0. */
  latePenalty?: number;
  /** Who reviews the work, if the assignment names them. */
  markers?: string[];
  splitBy?: 'student' | 'exercise';
  /** About the class as a whole, such as files that belong to no student. */
  notes: Note[];
  /** Only in the results of one shard. `classDigest` identifies the class that was divided. */
  shard?: { index: number; count: number; classDigest: string };
  /** Every row of the overrides files but those of `otherOverrides`. Absent if there are none. */
  overrides?: OverrideEntry[];
  /** The rows that name another homework, as written. Absent if there are none. */
  otherOverrides?: OverrideEntry[];
  /** Answers that may be copies. They cost nothing, and no student is told. Absent if none. */
  copies?: Copy[];
  /** Sorted by id. */
  students: StudentResult[];
}

export interface ExerciseHeading {
  id: string;
  title: string;
  points: number;
  /** Its place in the course, by which pages order it. Absent if the assignment gives the order. */
  position?: number;
  /** The reference solution, which answers are compared with. Only `grade` gives it. */
  solution?: Evidence;
}

export interface QuestionHeading {
  id: string;
  points: number;
  html: string;
}

export interface StudentResult extends Decisions {
  /** The folder's name, or the LMS id. */
  id: string;
  name: string;
  email?: string;
  /** The id of their row in the roster. */
  rosterId?: string;
  /** For a group's work, the people on the roster who get its mark. */
  members?: { id: string; name: string; email?: string }[];
  /** Shared by those who have a result each for one group's work. It is the group's id, if it has one. */
  groupId?: string;
  /** Null when the grader failed, an answer awaits its mark, or the mark is withheld or excused: none is a zero. */
  score: number | null;
  /** There was nothing to grade, but the student may have done the work. A note says why. */
  withheld?: true;
  maxScore: number;
  /** Path of the student's page, relative to the output folder. */
  report: string;
  /** Where Moodle looks for that page in a zip of feedback files. */
  feedbackFolder?: string;
  /** False for someone on the roster with no work in the download. */
  submitted: boolean;
  late?: Lateness;
  /** Who reviews their work, if the roster says. */
  marker?: string;
  /** A digest of all their answers. Only `grade` gives it, and only if there are any. */
  workDigest?: string;
  exercises: ExerciseResult[];
  questions?: QuestionResult[];
  /** About the submission as a whole, such as files that match no exercise. */
  notes: Note[];
}

/** `runs` is all that `check` says of working code when the assignment's `feedback` is `none`. */
export type Status = 'pass' | 'fail' | 'error' | 'timeout' | 'missing' | 'runs';

export type Criterion = 'law' | 'method' | 'formulas' | 'estimate' | 'interval' | 'goal';

export interface ExerciseResult extends Decisions {
  id: string;
  status: Status;
  /** Null when the grader failed. */
  score: number | null;
  maxScore: number;
  /** The file that was graded, relative to the submission. */
  file?: string;
  criteria: CriterionResult[];
  checks: CheckResult[];
  /** The leading message comes first. */
  diagnosis: Diagnosis[];
  notes: Note[];
  /** What the code printed on public cases, capped. */
  output?: string;
  /** Present if a small edit was found with which the answer earns full marks. */
  slip?: Slip;
  /** Under partial marking: how the mark of an answer that does not pass came about. */
  credit?: Credit;
  /** For an open problem: how the answer did, if its results are valid and within the budget. */
  goal?: GoalResult;
  /** For the instructor's review. Only `grade` gives it. */
  evidence?: Evidence;
  /** Tells this answer from another, so that a decision stays with its work. Only `grade` gives it. */
  workDigest?: string;
}

export interface GoalResult {
  isMet: boolean;
  /** Larger is better. Answers to one exercise are ranked by it. */
  efficiency: number;
  /** The figures alone, and in a sentence. */
  summary: string;
  message: string;
}

export interface QuestionResult extends Decisions {
  id: string;
  /** Null until an answer is marked. No answer is a zero. */
  score: number | null;
  maxScore: number;
  answer?: WrittenAnswer;
  workDigest?: string;
}

export interface WrittenAnswer {
  /** Its text, typeset. The address of a picture is `data:,` and the digest of one of `files`. */
  html: string;
  /** Its pictures and documents. One that cannot be shown has no `digest`. */
  files: { path: string; digest?: string }[];
}

export interface Slip {
  file: string;
  line: number;
  /** Every line that the student is shown, in order. Absent from the results of earlier releases. */
  lines?: number[];
  /** The repair. It is left out of what a student may read, unless `hints` is `fix`. */
  edits?: LineEdit[];
}

/** One or more whole lines, from `line` on, and what takes their place. */
export interface LineEdit {
  file: string;
  line: number;
  before: string;
  after: string;
}

export interface Credit {
  /** `criteria` if the mark is the sum of the criteria, as it would be without partial marking. */
  rule:
    | 'criteria'
    | 'slip'
    | 'language'
    | 'mistake'
    | 'attempt'
    | 'slow'
    | 'other-method'
    | 'unrelated';
  message: string;
}

export type Marking = 'criteria' | 'partial';

export interface CriterionResult {
  id: Criterion;
  passed: boolean;
  score: number;
  maxScore: number;
}

export interface CheckResult {
  /** `checks.<id>.name` and `checks.<id>.asks` in templates/wording describe it. */
  id: string;
  /** The case's label: its parameters, or only a number if it is hidden. */
  case: string;
  criterion: Criterion;
  passed: boolean;
  statistic?: number;
  pValue?: number;
  /** The check fails if its p-value is below this. */
  threshold?: number;
  /** Draws or replicates behind the statistic. */
  sampleSize?: number;
  message: string;
}

export interface Place {
  file?: string;
  line?: number;
}

export interface Diagnosis extends Place {
  /** `mistake:<name>` for one of the exercise's known mistakes, else the kind of difference. */
  id: string;
  message: string;
}

export interface Note extends Place {
  id: string;
  message: string;
  /** The instructor should look at this. */
  review?: true;
}

/** The instructor's own mark, which `score` holds. */
export interface Override {
  computedScore: number | null;
  reason: string;
  /** Present if the mark is the computed one plus this, and was not set outright. */
  adjust?: number;
}

/** What the instructor's overrides say of one mark. */
export interface Decisions {
  override?: Override;
  comments?: string[];
  /** An excused exercise keeps its `score`, which the total leaves out. */
  excused?: true;
}

/** A row of the overrides file. */
export interface OverrideEntry {
  /** As written. */
  student: string;
  /** The id of the student's result. Absent for `*`. */
  studentId?: string;
  /** Absent for the total, and `late` for a waiver of the late penalty. */
  exercise?: string;
  points?: number;
  excused?: true;
  adjust?: number;
  chosenFile?: string;
  /** The title of the homework that the row is for, if it names one. */
  assignment?: string;
  reason: string;
  /** Who decided. A row with nothing else says that they reviewed the mark. */
  marker?: string;
  /** The review offers this mark and comment for other students. */
  reusable?: true;
  /** A digest of the work that it was decided on. */
  work?: string;
  /** That work has changed since, so the row does not apply. */
  outdated?: true;
  /** The digests of the rows of other files whose place it takes. */
  replaces?: string[];
}

/** The days and times are absent if only the LMS's word makes the work late. */
export interface Lateness {
  /** In points, already taken off `score`. */
  penalty: number;
  /** The days begun since the student's own deadline. */
  days?: number;
  sharePerDay?: number;
  /** In ISO 8601, with the offset of the assignment's time zone. */
  due?: string;
  handedInAt?: string;
  /** Present if the instructor waived the penalty, which is then 0. */
  waiver?: { reason: string };
}

/** What the review page shows of an answer, and what copies are found by. */
export interface Evidence {
  /** The file with the slip, or else the answer. A long one is cut short. */
  code: { path: string; text: string };
  /** The files that could have been graded instead. */
  otherFiles?: string[];
  /** Hashes of the answer's fragments, less the starter's, each with its lines. */
  fingerprints?: string;
  /** It is the reference solution, but for names and comments. No flag rests on this or the next. */
  isSolution?: true;
  /** Equal for wrong answers that differ only by names and comments. Short ones have none. */
  tokenDigest?: string;
}

export interface Copy {
  exercise: string;
  /** Much like the reference solution, or much like each other. */
  kind: 'solution' | 'shared';
  /** Their ids. */
  students: string[];
  /** For each of them, the closest answer. */
  matches?: CopyMatch[];
}

export interface CopyMatch {
  /** A student's id. Absent for the reference solution. */
  other?: string;
  /** The lines that the two share, in this answer and in the other. */
  lines: number[];
  otherLines: number[];
}
