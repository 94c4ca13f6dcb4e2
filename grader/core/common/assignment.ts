import type { Language, Localised } from './language';
import type { Limits } from './limits';
import type { Marking } from './results';

/** An assignment file; grader/schemas/assignment.schema.json describes each field. */
export interface AssignmentFile {
  formatVersion?: 1;
  title?: Localised;
  language?: Language;
  seed?: string;
  exercises?: (string | { id: string; points?: number })[];
  /** `text` is Markdown with TeX, or the name of a `.md` file that holds it. */
  questions?: { id: string; points?: number; text: Localised }[];
  exerciseFolders?: string[];
  thorough?: boolean;
  limits?: Partial<Limits>;
  typeErrors?: 'note' | 'fail';
  hints?: Hints;
  feedback?: Feedback;
  /** Names the homework in students' browsers, in place of its title. */
  labId?: string;
  marking?: Marking;
  /** Under partial marking, the least share of an exercise that a proven slip earns. */
  slipCredit?: number;
  /** The share that an answer with faults of language keeps of what it earns once they are mended. */
  languageCredit?: number;
  /** The share that any other real attempt earns. */
  attemptCredit?: number;
  /** By exercise and then by known mistake: the share that it earns, in place of its own `credit`. */
  mistakeCredits?: Record<string, Record<string, number>>;
  revealHiddenCases?: boolean;
  requireIsolation?: boolean;
  /** The share of the mark that late work loses, from 0 to 1. */
  latePenalty?: number;
  due?: string;
  timeZone?: string;
  graceMinutes?: number;
  /** The share of the mark that is lost for each day begun. */
  latePenaltyPerDay?: number;
  extensions?: string;
  roster?: string;
  /** The names of those who share the review. */
  markers?: string[];
  splitBy?: 'student' | 'exercise';
  overrides?: string | string[];
  templates?: string;
}

/** What students are told of a slip: its line, its repair too, or nothing. */
export type Hints = 'line' | 'fix' | 'none';

/** A written question, in the language of the run. A person marks its answers. */
export interface Question {
  id: string;
  points: number;
  /** With its formulas typeset and its pictures embedded. */
  html: string;
  markdown: string;
}

/** What `check` and the lab tell a student: all, pass or fail, or only whether the code runs. */
export type Feedback = 'full' | 'verdict' | 'none';
