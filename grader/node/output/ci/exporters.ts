import type { Results } from '../../../core/common/results';
import type { Say } from '../../../core/common/wording';
import { githubAnnotations } from './github-annotations';
import { githubSummary } from './github-summary';
import { junit } from './junit';

export interface ExportFlags {
  junit?: string;
}

/** What a command found. The seed may be secret, so no exporter is to write it. */
export interface ExportInput {
  results: Omit<Results, 'seed'>;
  say: Say;
  /** Only from `check`: the folder that the one student's file names are relative to. */
  base?: string;
}

export type Publish = (run: ExportInput) => void;

export interface Exporter {
  /** Called before any grading, so that a wrong call costs no time. Undefined if not wanted. */
  prepare(flags: ExportFlags, print: (line: string) => void): Publish | undefined;
}

const EXPORTERS: Exporter[] = [githubAnnotations, githubSummary, junit];

/** Gives the function that tells results to whichever CI the flags or the environment name. */
export function prepareExports(flags: ExportFlags, print: (line: string) => void): Publish {
  const wanted = EXPORTERS.flatMap((exporter) => exporter.prepare(flags, print) ?? []);
  return (run) => wanted.forEach((publish) => publish(run));
}
