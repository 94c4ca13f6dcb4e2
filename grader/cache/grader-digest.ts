import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { digestOf, digestOfFolder } from '../system/digest';
import { once } from '../system/once';
import { packageRoot } from '../system/package-root';

/** Written by the build. */
export const CODE_DIGEST_FILE = join(packageRoot, 'dist', 'digest.txt');

/** Stands for the grader's version, and changes with any edit to its code or its wording. */
export const graderDigest = once((): string =>
  digestOf(
    readFileSync(CODE_DIGEST_FILE, 'utf8'),
    digestOfFolder(join(packageRoot, 'templates', 'wording')),
  ),
);
