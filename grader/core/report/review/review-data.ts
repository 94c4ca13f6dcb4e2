import type { DiffLine } from '../../common/diff';
import type { CopyMatch, Evidence, OverrideEntry, WrittenAnswer } from '../../common/results';
import type { Edit } from '../../overrides/edits';
import type { Place } from '../../overrides/rows';

// What the review page is given, and what it exchanges with its server.

/** In the order of the page: the most urgent first. */
export const SECTIONS = [
  'unmarked',
  'flagged',
  'questions',
  'slips',
  'wrong',
  'copies',
  'late',
  'everyone',
] as const;

export type Section = (typeof SECTIONS)[number];

export interface ReviewData {
  /** The name under which release 1.0.0 kept this homework's decisions in the browser. */
  key: string;
  title: string;
  isUntitled: boolean;
  latePenalty: number;
  maxScore: number;
  /** The exercises, then the questions. */
  items: ReviewItem[];
  /** Each group's members come after it. */
  people: ReviewPerson[];
  /** What needs a human. The page adds the section that has everyone. */
  groups: ReviewGroup[];
  rows: OverrideEntry[];
  /** Data addresses, by digest. The live page asks its server for them. */
  attachments: Record<string, string>;
  phrases: Record<Phrase, string>;
  /** Absent from review.html. */
  live?: { run: string; marker: string; state: LiveState };
}

export interface ReviewItem {
  id: string;
  title: string;
  points: number;
  /** The text of a written question, typeset. */
  question?: string;
  /** Present if the work is split by exercise. */
  marker?: string;
  /** Present if an answer is much like it. */
  solution?: Evidence['code'];
}

export interface ReviewPerson {
  /** The id of their result, or the one that a member would get if set apart. */
  id: string;
  name: string;
  email?: string;
  /** What names them in an overrides file. */
  written: string;
  href: string;
  marker?: string;
  /** For a member, the id of the group. */
  groupId?: string;
  /** A member who is not set apart has their group's. */
  work?: ReviewWork;
}

export interface ReviewWork {
  digest?: string;
  isWithheld?: boolean;
  late?: { days?: number; sharePerDay?: number; label: string };
  messages: string[];
  /** One for each item. */
  answers: ReviewAnswer[];
}

export interface ReviewAnswer {
  /** The mark before any override of it. */
  computed: number | null;
  digest?: string;
  /** Its verdict, as the name of a class of styles. */
  outcome?: string;
  messages: string[];
  code?: Evidence['code'];
  /** The lines of `code` that a message points to. */
  lines?: number[];
  diff?: DiffLine[];
  /** The files that could be graded instead. */
  files?: string[];
  written?: WrittenAnswer;
}

/** The answers that one decision may settle together. */
export interface ReviewGroup {
  section: Section;
  title: string;
  label: string;
  entries: ReviewEntry[];
}

export interface ReviewEntry extends Place {
  match?: CopyMatch;
}

export interface LiveState {
  run: string;
  /** Whether the pages and sheets reflect the overrides as they are now. */
  isCurrent: boolean;
  /** Why they cannot, or why the overrides cannot be read. */
  problem?: string;
  overrides?: {
    version: string;
    /** The one that is written. */
    file: string;
    rows: OverrideEntry[];
    /** Decisions that the review wrote, and that something else has changed or removed. */
    missing: Edit[];
    notices: string[];
  };
}

export interface EditsRequest {
  run: string;
  edits: Edit[];
}

export type EditResult = 'done' | 'conflict' | { refused: string };

export interface EditsReply {
  results: EditResult[];
  state: LiveState;
}

export interface FileEdits {
  edits: Edit[];
  /** How many rows are about another homework, or other work. */
  leftAside: number;
}

/** The phrases of wording/review.yaml that the page's script shows. */
export const PHRASES = [
  ...SECTIONS.map((section) => `section.${section}` as const),
  'total',
  'totals',
  'allAnswers',
  'page',
  'memberOf',
  'noAnswer',
  'solution',
  'unshown',
  'tooLarge',
  'openFile',
  'marker',
  'whoAreYou',
  'whose',
  'anyMarker',
  'left',
  'onlyLeft',
  'mark',
  'comment',
  'file',
  'usualFile',
  'share',
  'hint',
  'questionHint',
  'badMark',
  'inForce',
  'inherited',
  'everyone',
  'by',
  'earlier',
  'useIt',
  'reviewed',
  'waive',
  'waived',
  'penalty',
  'totalFixed',
  'nothingTyped',
  'replace',
  'nothingToUndo',
  'reusable',
  'makeReusable',
  'needsComment',
  'change',
  'changeFor',
  'cancel',
  'needsMark',
  'clean',
  'unsaved',
  'forgetful',
  'downloaded',
  'saving',
  'updating',
  'upToDate',
  'outOfDate',
  'offline',
  'merge',
  'merged',
  'leftAside',
  'conflicts',
  'changedOutside',
  'inFile',
  'yours',
  'keep',
  'restore',
  'keepAll',
  'restoreAll',
  'blank',
  'discard',
  'otherWork',
  'olderPage',
  'students',
  'statement',
  'dismiss',
  'fileNotes',
] as const;

export type Phrase = (typeof PHRASES)[number];

/** A phrase gets each of these as `{name}`, which the script then fills in. */
export const PHRASE_FIELDS = ['name', 'count', 'file'] as const;
