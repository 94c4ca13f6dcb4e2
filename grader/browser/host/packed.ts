import { gunzip, gunzipSync } from 'fflate';

// The page holds its bulky parts gzipped, in base 64. The browser's `DecompressionStream` will not
// do: in Firefox it now and then never ends.

function bytesOf(packed: string): Uint8Array<ArrayBuffer> {
  const binary = atob(packed);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

export function unpack(packed: string): string {
  return new TextDecoder().decode(gunzipSync(bytesOf(packed)));
}

/** The same in a worker of its own, for the page, which must not be held up. */
export function unpackLater(packed: string): Promise<BlobPart> {
  return new Promise((resolve, reject) => {
    gunzip(bytesOf(packed), { consume: true }, (error, bytes) =>
      error ? reject(error) : resolve(bytes as BlobPart),
    );
  });
}

/** An address that a worker can be started from, for these scripts one after another. */
export function scriptAddress(parts: BlobPart[]): string {
  return URL.createObjectURL(new Blob(parts, { type: 'text/javascript' }));
}
