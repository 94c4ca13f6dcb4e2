import { exerciseIdsIn } from '../course/catalogue';
import { spelling } from '../intake/match-exercise';
import { foldText } from '../system/compare-text';
import { packageRoot } from '../system/package-root';
import { isWindowsDevice } from '../system/paths';
import { UsageError } from '../system/usage-error';

// As in exercise.schema.json.
const WELL_FORMED = /^[a-z][a-z0-9]*(-[a-z0-9]+)*$/;
// Windows allows a path 260 characters, and an LMS's folder names use many of them.
const LONGEST = 60;

const isWellFormed = (id: string): boolean => WELL_FORMED.test(id) && id.length <= LONGEST;

/** Throws unless every student can hand in `<id>.ts`, and have it taken for no other exercise. */
export function checkNewId(id: string, root: string): void {
  if (!isWellFormed(id)) {
    const mended = foldText(id.replace(/([a-z])([A-Z])/g, '$1 $2')).replaceAll(' ', '-');
    const example = isWellFormed(mended) ? mended : 'gamma-rejection';
    throw new UsageError('scaffold.badId', { id, example, longest: LONGEST });
  }
  if (isWindowsDevice(id)) throw new UsageError('scaffold.reservedId', { id });
  const builtIn = exerciseIdsIn(packageRoot);
  if (builtIn.includes(id)) throw new UsageError('scaffold.builtIn', { id });
  const twin = [...builtIn, ...exerciseIdsIn(root)].find(
    (other) => other !== id && spelling(other) === spelling(id),
  );
  if (twin) throw new UsageError('scaffold.tooClose', { id, twin });
}
