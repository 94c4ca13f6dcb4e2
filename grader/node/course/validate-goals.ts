import { UsageError } from '../../core/common/errors';
import {
  type CaseEntry,
  type Goal,
  goalOf,
  isOpen,
  type Manifest,
} from '../../core/common/exercise';
import { kindOf } from '../../core/kinds/list';

/** What a schema cannot see: a field that this kind's goal lacks, or a case whose goal is not whole. */
export function validateGoals(
  entries: CaseEntry[],
  manifest: Manifest,
  { file, field }: { file: string; field: string },
): void {
  const { open } = kindOf(manifest);
  function validateFields(goal: Goal | undefined, at: string): void {
    if (goal === undefined) return;
    if (!open) throw new UsageError('goals.notForKind', { file, kind: manifest.kind });
    const allowed: string[] = open.goalFields;
    const stray = Object.keys(goal).find((name) => !allowed.includes(name));
    if (stray)
      throw new UsageError('config.unknownField', { file, field: `${at}.${stray}`, allowed });
  }

  validateFields(manifest.goal, 'goal');
  entries.forEach((entry, index) => {
    const at = `${field}[${index}]`;
    validateFields(entry.goal, `${at}.goal`);
    if (entry.goal && !isOpen(manifest))
      throw new UsageError('goals.onlyHidden', { file, field: at });
    const needsGoal = isOpen(manifest) || open?.isAlways;
    const missing = needsGoal && open?.missingField(goalOf(manifest, entry), entry, manifest);
    if (missing) throw new UsageError('config.missingField', { file, field: `${at}.${missing}` });
  });
}
