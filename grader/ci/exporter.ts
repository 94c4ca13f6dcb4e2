import type { Results } from '../results/results';
import type { Say } from '../wording/wording';

export interface ExportFlags {
  junit?: string;
}

/** What a command found. The seed may be secret, so no exporter is to write it. */
export interface Run {
  results: Omit<Results, 'seed'>;
  say: Say;
  /** Only from `check`: the folder that the one student's file names are relative to. */
  base?: string;
}

export type Publish = (run: Run) => void;

export interface Exporter {
  /** Called before any grading, so that a wrong call costs no time. Undefined if not wanted. */
  prepare(flags: ExportFlags, print: (line: string) => void): Publish | undefined;
}
