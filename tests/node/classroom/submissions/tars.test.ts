import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { pack } from 'tar-stream';
import { folderWith } from '../../../support/command';
import { zipOf } from '../../../support/zip';
import { chosen, classAt, code, flagsOf, textOf, workOf, zipFileWith } from './reading';

/** A tar of the given files, by path. An object gives the header of a link. */
function tarOf(files) {
  const tar = pack();
  for (const [name, content] of Object.entries(files)) {
    if (content.type) tar.entry({ name, ...content });
    else tar.entry({ name }, content);
  }
  tar.finalize();
  return buffer(tar);
}

test.each(['class.tar', 'class.tar.gz', 'class.tgz'])(
  '%s is read, with the archives in it',
  async (name) => {
    const tar = await tarOf({
      './class/zoé/laplace.ts': code(1),
      './class/bo.tgz': gzipSync(await tarOf({ 'laplace.ts': code(2) })),
      './class/cy.zip': zipOf({ 'work.tar': await tarOf({ 'laplace.ts': code(3) }) }),
      './class/di/laplace.ts': { type: 'link', linkname: './class/zoé/laplace.ts' },
    });
    const { students } = await classAt(
      zipFileWith(name.endsWith('gz') ? gzipSync(tar) : tar, name),
    );
    expect(students.map(({ id, work }) => [id, textOf(work, 'laplace')])).toEqual([
      ['bo', code(2)],
      ['cy', code(3)],
      ['di', code(1)],
      ['zoé', code(1)],
    ]);
  },
);

test('a path or a link that leaves the tar is flagged, and so is a tar that is cut short', async () => {
  const tar = await tarOf({
    'laplace.ts': code(),
    '../normal.ts': code(),
    'poisson.ts': { type: 'symlink', linkname: '../elsewhere.ts' },
  });
  const work = await workOf({ 'work.tar': tar, 'cut.tgz': gzipSync(tar).subarray(0, 90) });
  expect(chosen(work)).toEqual({ laplace: 'work.tar/laplace.ts' });
  expect(flagsOf(work).sort()).toEqual(['corrupt-zip', 'link-not-followed', 'not-a-file']);
});

test('a tar that unpacks past the limit is refused, and the rest of the class is read', async () => {
  // Gzip files may be joined, so one entry of 8 MB can be repeated without packing it again.
  const entry = (await tarOf({ 'data.bin': Buffer.alloc(8 * 2 ** 20) })).subarray(0, -1024);
  const huge = Buffer.concat(Array(70).fill(gzipSync(entry)));
  const { students } = await classAt(folderWith({ 'ada.tar.gz': huge, 'bo/laplace.ts': code() }));
  expect(students[0].work.refusal.id).toBe('tars-too-large');
  expect(chosen(students[1].work)).toEqual({ laplace: 'laplace.ts' });
});
