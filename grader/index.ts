/** The library: what the commands do, as functions. docs/library.md has an example. */
export { list, type ListedExercise } from './commands/list';
export type { ClassReport } from './output/class-files';
export type * from './common/results';
export { check, type CheckReport } from './commands/check';
export { grade } from './commands/grade';
export { merge, type MergeOptions } from './commands/merge';
export type { CheckOptions, ClassStart, GradeOptions, Progress, Shard } from './commands/options';
export { explain } from './common/explain';
export { UsageError } from './common/errors';
export { handout, type HandoutOptions, type HandoutReport } from './commands/handout/handout';
