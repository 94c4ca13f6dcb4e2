import { isUtf8 } from 'node:buffer';

/**
 * A file name from its bytes. Windows zips use the DOS code page and old servers Latin-1, and
 * neither says so: the reading that gives more small letters is the one that was meant.
 */
export function decodeName(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString('utf8').normalize('NFC');
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- rarely needed, so loaded late
  const iconv = require('iconv-lite') as typeof import('iconv-lite');
  const [dos, latin] = [iconv.decode(bytes, 'cp850'), iconv.decode(bytes, 'windows-1252')];
  return likelihood(latin) > likelihood(dos) ? latin : dos;
}

function likelihood(name: string): number {
  return (name.match(/\p{L}/gu)?.length ?? 0) + (name.match(/\p{Ll}/gu)?.length ?? 0);
}
