/** The library: what the commands do, as functions. docs/library.md has an example. */
export { list, type ListedExercise } from './course/listing';
export type { ClassReport } from './output/class-files';
export type * from './results/results';
export { check, type CheckReport } from './run/check';
export { grade } from './run/grade';
export { merge, type MergeOptions } from './run/merge';
export type { CheckOptions, ClassStart, GradeOptions, Progress, Shard } from './run/options';
export { explain } from './grading/explain';
export { UsageError } from './system/usage-error';
export { handout, type HandoutOptions, type HandoutReport } from './handout/handout';
