import { join } from 'node:path';
import { digestOf, digestOfFolder } from '../system/digest';
import { once } from '../system/once';
import { packageRoot } from '../system/package-root';

/** Stands for the grader's version, and changes with any edit to its code or its wording. */
export const graderDigest = once((): string =>
  digestOf(
    digestOfFolder(join(packageRoot, 'dist'), /\.js$/),
    digestOfFolder(join(packageRoot, 'templates', 'wording')),
  ),
);
