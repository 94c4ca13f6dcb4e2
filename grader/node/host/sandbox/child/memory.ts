import { writeSync } from 'node:fs';
import { MEMORY_EXCEEDED } from '../framing';

/**
 * Ends the calling thread if this process holds more than `megabytes`, and tells the grader, which
 * kills the process. The cap on the heap is not enough, since typed arrays lie outside the heap.
 */
export function enforceMemoryLimit(megabytes: number): void {
  if (residentBytes() <= megabytes * 2 ** 20) return;
  writeSync(2, `${MEMORY_EXCEEDED}\n`);
  process.exit(1);
}

/** Throws if the system will not say, so that the limit is never silently off. */
function residentBytes(): number {
  let bytes: number;
  try {
    bytes = process.memoryUsage.rss();
  } catch {
    // Under bubblewrap there is no /proc, but the peak is known. Elsewhere the peak would not do:
    // on Linux a direct child starts with the peak of its parent.
    bytes = 1024 * process.resourceUsage().maxRSS;
  }
  if (!(bytes > 0)) throw new Error('the system does not report how much memory is in use');
  return bytes;
}
