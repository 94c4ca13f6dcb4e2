import type { Exercise } from '../../core/common/exercise';
import type { Say } from '../../core/common/wording';
import type { Assets } from '../../core/host';
import { type Reporter, reporterOf } from '../../core/report/reporter';
import { statementOf } from '../course/statements';
import { loadTemplates } from '../host/templates';

export interface ReporterOptions {
  say: Say;
  exercises: Exercise[];
  /** The instructor's own templates, which replace the built-in ones file by file. */
  templateFolder?: string;
}

/** The templates and the statements, as they are on disk. */
export function assetsOnDisk({ say, exercises, templateFolder }: ReporterOptions): Assets {
  return {
    templates: () => loadTemplates(templateFolder),
    statement(id) {
      const folder = exercises.find((exercise) => exercise.id === id)?.folder;
      return folder === undefined ? undefined : statementOf(folder, say.language);
    },
  };
}

export function createReporter(options: ReporterOptions): Reporter {
  return reporterOf(options.say, assetsOnDisk(options));
}
