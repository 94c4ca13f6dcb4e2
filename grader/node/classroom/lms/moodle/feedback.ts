import type { StudentResult } from '../../../../core/common/results';

/** A zip for Moodle's "Upload multiple feedback files". Only one page is uncompressed at a time. */
export function moodleFeedbackZip(
  students: StudentResult[],
  readPage: (student: StudentResult) => Uint8Array,
): Uint8Array {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- loaded late: few runs write a zip
  const { Zip, ZipDeflate } = require('fflate') as typeof import('fflate');
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    // A chunk is a view of the compressor's buffer, which is as large as the page.
    chunks.push(Buffer.from(chunk));
  });
  for (const student of students) {
    // A third of the default level's time, for a sixth more bytes.
    const entry = new ZipDeflate(`${student.feedbackFolder}/montegrade-report.html`, { level: 3 });
    // Zips record local time, so this gives the same bytes on any day and in any time zone.
    entry.mtime = new Date(2000, 0, 1, 12);
    zip.add(entry);
    entry.push(readPage(student), true);
  }
  zip.end();
  return Buffer.concat(chunks);
}
