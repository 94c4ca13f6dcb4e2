/** The library: what the commands do, as functions. docs/reference.md has an example. */
export { list, type ListedExercise } from './node/commands/list';
export type { ClassReport } from './node/output/class-report';
export type * from './core/common/results';
export { check, type CheckReport } from './node/commands/check';
export { grade } from './node/commands/grade';
export { merge, type MergeOptions } from './node/commands/merge';
export type {
  CheckOptions,
  ClassStart,
  GradeOptions,
  Progress,
  Shard,
} from './node/commands/options';
export { explain } from './node/host/wording';
export { UsageError } from './core/common/errors';
export { handout, type HandoutOptions, type HandoutReport } from './node/commands/handout/handout';
export { lab, type LabOptions, type LabReport } from './node/commands/lab/lab';
