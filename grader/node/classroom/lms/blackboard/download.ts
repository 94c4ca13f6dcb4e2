import { rethrowOwnFault } from '../../../../core/common/errors';
import { groupBy } from '../../../../core/common/group-by';
import { flag, listing } from '../../../../core/common/notes';
import { decodeText } from '../../../host/decode-text';
import { type Attempt, lastAttempt } from '../../submissions/attempts';
import { limits } from '../../submissions/limits';
import type { HandIn, Sorting, SortingContext } from '../../submissions/submission';
import type { Item } from '../../submissions/tree';

// `<assignment>_<user name>_attempt_2026-10-05-09-04-00`, then `_` and a file's name, or `.txt`.
const attemptName =
  /^(?<owner>.+?)_(?:attempt|tentative)_(?<day>\d{4}-\d\d-\d\d)-(?<clock>\d\d-\d\d-\d\d)(?:_(?<fileName>.+)|\.txt)$/s;

interface Entry {
  item: Item;
  /** The assignment and the user name. Either may hold `_`. */
  owner: string;
  time: string;
  /** Absent for the receipt. */
  fileName?: string;
}

/** The text file that describes an attempt. */
interface Receipt {
  name?: string;
  username?: string;
  hasTypedAnswer: boolean;
  /** The student's name for each file, by its name in the download. */
  originalNames: Map<string, string>;
}

export async function sortBlackboard(
  items: Item[],
  { say }: SortingContext,
): Promise<Sorting | undefined> {
  const entries = items.flatMap((item): Entry[] => {
    const parts = attemptName.exec(item.name)?.groups;
    if (!parts) return [];
    const { owner, day, clock, fileName } = parts;
    return [{ item, owner, time: `${day}T${clock.replaceAll('-', ':')}`, fileName }];
  });
  if (entries.length === 0) return undefined;
  // A receipt holds what the student typed, so it may claim only files that name no owner.
  const unowned = new Map(
    items.filter(({ name }) => !attemptName.test(name)).map((item) => [item.name, item]),
  );
  const receipts = new Map<string, Receipt>();

  async function attemptOf(own: Entry[]): Promise<Attempt> {
    const { owner, time } = own[0];
    const receipt = await readReceipt(own.find(({ fileName }) => fileName === undefined)?.item);
    if (receipt) receipts.set(owner, receipt);
    const files = new Map<string, Item>();
    for (const { item, fileName } of own) {
      if (fileName !== undefined) files.set(item.name, { ...item, name: fileName });
    }
    const missing: string[] = [];
    for (const [stored, name] of receipt?.originalNames ?? []) {
      const item = files.get(stored) ?? unowned.get(stored);
      unowned.delete(stored);
      if (item) files.set(stored, { ...item, name });
      else missing.push(name);
    }
    return {
      time,
      label: time.replace('T', ' '),
      items: [...files.values()],
      hasTypedAnswer: receipt?.hasTypedAnswer,
      notes: missing.length > 0 ? [flag(say, 'intake.filesNotInDownload', listing(missing))] : [],
    };
  }

  const attemptsByOwner = new Map<string, Attempt[]>();
  for (const own of groupBy(entries, ({ owner, time }) => `${owner}/${time}`).values()) {
    const { owner } = own[0];
    attemptsByOwner.set(owner, [...(attemptsByOwner.get(owner) ?? []), await attemptOf(own)]);
  }
  const prefix = assignmentPrefix([...attemptsByOwner.keys()], receipts);
  const handIns = [...attemptsByOwner].map(([owner, attempts]): HandIn => {
    const { name, username } = receipts.get(owner) ?? {};
    const id = username ?? (owner.startsWith(prefix) ? owner.slice(prefix.length) : owner);
    return { id, name: name || id, ...lastAttempt(attempts, say) };
  });
  return { layout: 'blackboard', handIns, rest: [...unowned.values()] };
}

/** What comes before the user names: as a receipt shows it, or else what all the names share. */
function assignmentPrefix(owners: string[], receipts: Map<string, Receipt>): string {
  for (const [owner, { username }] of receipts) {
    if (username && owner.endsWith(`_${username}`)) return owner.slice(0, -username.length);
  }
  const prefixes = [...owners[0].matchAll(/_/g)].map(({ index }) => owners[0].slice(0, index + 1));
  return prefixes.findLast((prefix) => owners.every((owner) => owner.startsWith(prefix))) ?? '';
}

async function readReceipt(item: Item | undefined): Promise<Receipt | undefined> {
  if (item?.kind !== 'file') return undefined;
  // The names of the files are enough to go on if it cannot be read.
  const bytes = await item.read(limits.codeFileBytes).catch(rethrowOwnFault);
  if (!bytes) return undefined;
  const text = decodeText(bytes).text.normalize('NFC');
  const { name, username } =
    /^\s*(?:Name|Nom)\s?: *(?<name>.*?)(?: *\((?<username>[^()\n]+)\))? *$/m.exec(
      text.trimStart().split(/\r?\n/, 1)[0],
    )?.groups ?? {};
  const pairs = text.matchAll(/Original filename: *(?<original>.+)\s+Filename: *(?<stored>.+)/g);
  const originalNames = new Map<string, string>();
  for (const { groups } of pairs) {
    const { original, stored } = groups!;
    const fileName = original.trim().replace(/.*[\\/]/, '');
    if (fileName !== '') originalNames.set(stored.trim(), fileName);
  }
  const typed = /^Submission Field:([^]*?)^(?:Comments|Files):/m.exec(text)?.[1].trim() ?? '';
  const hasTypedAnswer = typed !== '' && !typed.startsWith('There is no student submission text');
  return { name, username, hasTypedAnswer, originalNames };
}
