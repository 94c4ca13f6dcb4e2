import { rethrowOwnFault, UsageError } from '../../../core/common/errors';
import { decodeText } from '../../host/decode-text';
import { readOds } from './ods';
import {
  type Attributes,
  LIMITS,
  type ReadPart,
  SheetBuilder,
  type Tab,
  tooLarge,
  type XmlListener,
} from './workbook-parts';
import { readXlsx } from './xlsx';

/**
 * The visible sheets of an .xlsx or .ods file, as text. A formula gives its saved value, a date
 * ISO 8601, and a number all its digits, whatever the cell's format and language.
 */
export function readWorkbook(bytes: Buffer, file: string): Tab[] {
  try {
    const parts = unzipXml(bytes, file);
    const read: ReadPart = (path, listener) => {
      const part = parts.get(partName(path));
      if (part) parseXml(decodeText(part).text, listener);
      return part !== undefined;
    };
    const sheets = new SheetBuilder(file);
    if (parts.has('content.xml')) readOds(read, sheets);
    else readXlsx(read, sheets);
    if (sheets.all.length > 0) return sheets.all;
  } catch (error) {
    rethrowOwnFault(error);
  }
  throw new UsageError('gradebook.notCsv', { file });
}

/** Writers differ in their slashes and letter case. */
const partName = (path: string): string =>
  path.replaceAll('\\', '/').replace(/^\//, '').replaceAll('%20', ' ').toLowerCase();

function unzipXml(bytes: Buffer, file: string): Map<string, Uint8Array> {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- loaded late: most sheets are CSV
  const { Unzip, UnzipInflate } = require('fflate') as typeof import('fflate');
  const pieces = new Map<string, Uint8Array[]>();
  let size = 0;
  const unzip = new Unzip((part) => {
    const name = partName(part.name);
    if (!/\.(?:xml|rels)$/.test(name)) return;
    pieces.set(name, []);
    part.ondata = (error, piece): void => {
      if (error) throw error;
      size += piece.length;
      if (size > LIMITS.xmlMegabytes * 2 ** 20) throw tooLarge(file);
      pieces.get(name)!.push(piece);
    };
    part.start();
  });
  unzip.register(UnzipInflate);
  // The sizes that a zip states may be false, so it is unpacked in steps and measured.
  const step = 2 ** 14;
  for (let at = 0; at < bytes.length; at += step) {
    unzip.push(bytes.subarray(at, at + step), at + step >= bytes.length);
  }
  return new Map([...pieces].map(([name, all]) => [name, Buffer.concat(all)]));
}

function parseXml(xml: string, listener: XmlListener): void {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- a handout does not install it
  const parser = (require('sax') as typeof import('sax')).parser(true, { position: false });
  const local = (name: string): string => name.slice(name.indexOf(':') + 1);
  parser.onerror = (error): never => {
    throw error;
  };
  parser.onopentag = (tag): void => {
    const attributes: Attributes = {};
    for (const [key, value] of Object.entries(tag.attributes)) attributes[local(key)] ??= value;
    listener.open(local(tag.name), attributes);
  };
  parser.onclosetag = (name): void => listener.close?.(local(name));
  parser.ontext = parser.oncdata = (text): void => listener.text?.(text);
  parser.write(xml).close();
}
