import type { Exporter, ExportFlags, Publish } from './exporter';
import { githubAnnotations } from './github-annotations';
import { githubSummary } from './github-summary';
import { junit } from './junit';

export type { ExportFlags };

const EXPORTERS: Exporter[] = [githubAnnotations, githubSummary, junit];

/** Gives the function that tells results to whichever CI the flags or the environment name. */
export function prepareExports(flags: ExportFlags, print: (line: string) => void): Publish {
  const wanted = EXPORTERS.flatMap((exporter) => exporter.prepare(flags, print) ?? []);
  return (run) => wanted.forEach((publish) => publish(run));
}
