import type { Language, Localised } from '../wording/language';

/** An assignment file; grader/schemas/assignment.schema.json describes each field. */
export interface AssignmentFile {
  formatVersion?: 1;
  title?: Localised;
  language?: Language;
  seed?: string;
  exercises?: (string | { id: string; points?: number })[];
  exerciseFolders?: string[];
  thorough?: boolean;
  limits?: Partial<Limits>;
  typeErrors?: 'note' | 'fail';
  revealHiddenCases?: boolean;
  requireIsolation?: boolean;
  /** The share of the mark that late work loses, from 0 to 1. */
  latePenalty?: number;
  roster?: string;
  overrides?: string;
  templates?: string;
}

export interface Limits {
  /** CPU time for one batch of draws. */
  cpuSeconds: number;
  memoryMegabytes: number;
  uniformsPerDraw: number;
  loopTurnsPerDraw: number;
}

export const defaultLimits: Limits = {
  // 100 µs a draw: a thousand times what a textbook sampler takes.
  cpuSeconds: 10,
  // With the grader beside it, one student's run stays inside Gradescope's 768 MB.
  memoryMegabytes: 256,
  // A loop that accepts one candidate in 1,000 outlasts this less than once in 10⁴⁰ draws.
  uniformsPerDraw: 1_000_000,
  // Room to build a large table at the first draw, yet an empty loop is stopped within a second.
  loopTurnsPerDraw: 100_000_000,
};
