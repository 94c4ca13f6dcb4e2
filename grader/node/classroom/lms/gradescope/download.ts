import { UsageError } from '../../../../core/common/errors';
import { decodeText, parseYaml } from '../../../host/decode-text';
import type { HandIn, Sorting } from '../../submissions/submission';
import { type File, folderOf, isFolder, type Item } from '../../submissions/tree';

const metadataName = 'submission_metadata.yml';
// The file repeats every autograder result of every attempt, so it can be large.
const largestMetadata = 256 * 2 ** 20;

interface Submitter {
  name?: string;
  sid?: string;
  email?: string;
  handedInAt?: string;
}

/** Each member of a group becomes a student, so that each gets the mark. */
export async function sortGradescope(items: Item[]): Promise<Sorting | undefined> {
  const metadata = items.find(
    (item): item is File => item.kind === 'file' && item.name === metadataName,
  );
  if (!metadata) return undefined;
  const submitters = await readSubmitters(metadata);
  const folders = new Map(items.filter(isFolder).map((folder) => [folder.name, folder]));
  const handIns = [...submitters].flatMap(([folder, people]) =>
    people.map(({ name, sid, email, handedInAt }): HandIn => {
      // A new upload changes the folder's name, and overrides must outlive it.
      const id = sid ?? email ?? folder;
      const root = folders.get(folder) ?? folderOf(folder, []);
      const groupId = people.length > 1 ? folder : undefined;
      return {
        id,
        name: name ?? id,
        ...(email && { email }),
        groupId,
        late: false,
        handedInAt,
        root,
      };
    }),
  );
  const rest = items.filter(
    (item) => item !== metadata && !(isFolder(item) && submitters.has(item.name)),
  );
  return { layout: 'gradescope', handIns, rest };
}

async function readSubmitters(file: File): Promise<Map<string, Submitter[]>> {
  let metadata: unknown;
  try {
    const bytes = await file.read(largestMetadata);
    // The failsafe schema keeps every value as text, and with it the zeros that start a student id.
    const options = {
      schema: 'failsafe',
      logLevel: 'error',
      uniqueKeys: false,
      maxAliasCount: -1,
    } as const;
    metadata = bytes && parseYaml(withoutResults(decodeText(bytes).text), options);
  } catch {
    metadata = undefined;
  }
  if (!isRecord(metadata)) throw new UsageError('intake.badMetadata', { file: metadataName });
  const folders = Object.keys(metadata).sort();
  return new Map(folders.map((folder) => [folder, submittersOf(metadata[folder])]));
}

/** Drops the bulk of the file, which is slow to parse and holds whatever students' code printed. */
function withoutResults(text: string): string {
  let skipping = false;
  const kept = text.split(/\r?\n/).filter((line) => {
    if (/^(?: {2})?[^\s'"-]/.test(line)) skipping = /^ {2}:(?:results|history):/.test(line);
    return !skipping;
  });
  return kept.join('\n');
}

function submittersOf(submission: unknown): Submitter[] {
  const people = field(submission, 'submitters');
  const created = field(submission, 'created_at');
  const handedInAt = typeof created === 'string' ? created : undefined;
  if (!Array.isArray(people) || people.length === 0) return [{ handedInAt }];
  return people.map((person: unknown) => {
    const textAt = (key: string): string | undefined => {
      const value = field(person, key);
      const text = typeof value === 'string' ? value.trim().normalize('NFC') : '';
      return /^(?:|~|null)$/.test(text) ? undefined : text;
    };
    return { name: textAt('name'), sid: textAt('sid'), email: textAt('email'), handedInAt };
  });
}

/** Ruby writes a key as `:name`. */
const field = (record: unknown, key: string): unknown =>
  isRecord(record) ? (record[`:${key}`] ?? record[key]) : undefined;

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
