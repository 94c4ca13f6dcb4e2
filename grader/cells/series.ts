/** Spare values and small buffers tie draws this close together. Longer ties show in the blocks. */
export const LAGS = [1, 2, 3, 4];
const BLOCK = 1000;

/**
 * Adds each pair of classes to the table of its lag, and gives the count of each class in each
 * block of draws. Counting two triples and splitting them afterwards is four times faster than
 * counting four pairs.
 */
export function scanSeries(
  cells: Uint16Array,
  ofCell: Uint8Array,
  width: number,
  [lag1, lag2, lag3, lag4]: Int32Array[],
): Int32Array {
  const bits = Math.ceil(Math.log2(width));
  const [near, far] = [new Int32Array(1 << (3 * bits)), new Int32Array(1 << (3 * bits))];
  const blocks = Math.floor(cells.length / BLOCK);
  const byBlock = new Int32Array(blocks * width);
  for (let block = 0; block < blocks; block++) {
    scanBlock(cells, ofCell, bits, near, far, byBlock, block * width, block * BLOCK);
  }
  splitTriples(near, bits, width, lag2, lag1);
  splitTriples(far, bits, width, lag4, lag3);
  return byBlock;
}

/** A triple is two successive earlier classes and then the draw's own, in `bits` bits each. */
function scanBlock(
  cells: Uint16Array,
  ofCell: Uint8Array,
  bits: number,
  near: Int32Array,
  far: Int32Array,
  byBlock: Int32Array,
  at: number,
  start: number,
): void {
  const pair = (1 << (2 * bits)) - 1;
  // The first draws of a batch have too few before them to make pairs.
  const first = Math.max(start, LAGS.length);
  for (let row = start; row < first; row++) byBlock[at + ofCell[cells[row]]]++;
  let history = 0;
  for (let row = first - LAGS.length; row < first; row++) {
    history = (history << bits) | ofCell[cells[row]];
  }
  for (let row = first; row < start + BLOCK; row++) {
    const current = ofCell[cells[row]];
    near[((history & pair) << bits) | current]++;
    far[(((history >> (2 * bits)) & pair) << bits) | current]++;
    byBlock[at + current]++;
    history = (history << bits) | current;
  }
}

function splitTriples(
  triples: Int32Array,
  bits: number,
  width: number,
  withFirst: Int32Array,
  withSecond: Int32Array,
): void {
  for (let first = 0; first < width; first++) {
    for (let second = 0; second < width; second++) {
      for (let current = 0; current < width; current++) {
        const count = triples[(((first << bits) | second) << bits) | current];
        withFirst[first * width + current] += count;
        withSecond[second * width + current] += count;
      }
    }
  }
}

export function classify(cells: Uint16Array, ofCell: Uint8Array): Uint8Array {
  const classes = new Uint8Array(cells.length);
  for (let row = 0; row < cells.length; row++) classes[row] = ofCell[cells[row]];
  return classes;
}

/** Counts each draw's class in `later` against the class of the draw before it in `earlier`. */
export function countNeighbours(
  table: Int32Array,
  width: number,
  earlier: Uint8Array,
  later: Uint8Array,
): void {
  for (let row = 1; row < later.length; row++) table[earlier[row - 1] * width + later[row]]++;
}
