import { crc32, deflateRawSync } from 'node:zlib';
import type { ZipInputFile } from 'fflate';
import type { StudentResult } from '../../../../core/common/results';

// The zip format's number for this method.
const DEFLATE = 8;

interface PackedPage {
  size: number;
  crc: number;
  deflated: Uint8Array<ArrayBuffer>;
}

/** Compressed pages, by path, from a caller that writes the zip again and again. */
export type PackedPages = Map<string, PackedPage>;

// eslint-disable-next-line @typescript-eslint/no-require-imports -- loaded late: few runs write a zip
const fflate = (): typeof import('fflate') => require('fflate');

/** fflate gives the same bytes on any machine. zlib does not, but is much faster. */
export function packPage(page: Uint8Array, isUrgent: boolean = false): PackedPage {
  // A third of the default level's time, for a sixth more bytes.
  const deflated = (isUrgent ? deflateRawSync : fflate().deflateSync)(page, { level: 3 });
  return { size: page.length, crc: crc32(page), deflated: new Uint8Array(deflated) };
}

/** A zip for Moodle's "Upload multiple feedback files". Only one page is uncompressed at a time. */
export function moodleFeedbackZip(
  students: StudentResult[],
  readPage: (student: StudentResult) => Uint8Array,
  packedPages?: PackedPages,
): Uint8Array {
  const chunks: Uint8Array[] = [];
  const zip = new (fflate().Zip)((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  for (const student of students) {
    const page = packedPages?.get(student.report) ?? packPage(readPage(student));
    const entry: ZipInputFile = {
      filename: `${student.feedbackFolder}/montegrade-report.html`,
      size: page.size,
      crc: page.crc,
      compression: DEFLATE,
      // Zips record local time, so this gives the same bytes on any day and in any time zone.
      mtime: new Date(2000, 0, 1, 12),
    };
    zip.add(entry);
    entry.ondata!(null, page.deflated, true);
  }
  zip.end();
  return Buffer.concat(chunks);
}
