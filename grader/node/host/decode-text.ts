import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import type { parse } from 'yaml';

export type TextEncoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

export interface DecodedText {
  /** Without its byte-order mark; line ends are as they were. */
  text: string;
  encoding: TextEncoding;
  hadByteOrderMark: boolean;
}

/** Reads text as editors and spreadsheets save it. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const encoding = detectEncoding(buffer);
  const text = encoding === 'utf-8' ? buffer.toString('utf8') : decodeLegacy(buffer, encoding);
  const hadByteOrderMark = text.startsWith('\uFEFF');
  return { text: hadByteOrderMark ? text.slice(1) : text, encoding, hadByteOrderMark };
}

/** With LF line ends. A file converted to Windows ones twice has CR CR LF. */
export function withLineFeeds(text: string): string {
  return text.replace(/\r\r?\n|\r/g, '\n');
}

/** A text file, however an editor saved it, with LF line ends. */
export function readTextFile(path: string): string {
  return withLineFeeds(decodeText(readFileSync(path)).text);
}

function detectEncoding(bytes: Buffer): TextEncoding {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Unmarked UTF-16 shows as a zero beside most letters, as long as they are mostly Latin.
  const zeros = [0, 0];
  const head = bytes.subarray(0, 512);
  head.forEach((byte, index) => (zeros[index % 2] += byte === 0 ? 1 : 0));
  if (zeros[1] > head.length / 4) return 'utf-16le';
  if (zeros[0] > head.length / 4) return 'utf-16be';
  return isUtf8(bytes) || isMostlyUtf8(bytes) ? 'utf-8' : 'windows-1252';
}

/** One stray byte should not garble every accent. Windows-1252 hardly ever passes for UTF-8. */
function isMostlyUtf8(bytes: Buffer): boolean {
  const accents = bytes.toString('utf8').match(/\P{ASCII}/gu) ?? [];
  return 2 * accents.filter((sign) => sign === '\uFFFD').length <= accents.length;
}

function decodeLegacy(bytes: Buffer, encoding: TextEncoding): string {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- rarely needed, so loaded late
  const iconv = require('iconv-lite') as typeof import('iconv-lite');
  return iconv.decode(bytes, encoding, { stripBOM: false });
}

/** The parser is seventy modules, and most runs read no YAML, so it loads when first needed. */
export function parseYaml(text: string, options?: Parameters<typeof parse>[2]): unknown {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- see above
  return (require('yaml') as { parse: typeof parse }).parse(text, options);
}
