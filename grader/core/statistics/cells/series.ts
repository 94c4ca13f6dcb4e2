/** Spare values and small buffers tie draws this close together. Longer ties show in the blocks. */
export const LAGS = [1, 2, 3, 4];
// A multiple of four.
const BLOCK = 1000;

/** A class is one hexadecimal digit of a history, in which the latest draw comes last. */
export const MOST_CLASSES = 16;

/**
 * Adds each pair of classes to the table of its lag, and gives the count of each class in each
 * block of draws. Counting two triples and splitting them afterwards is faster than counting pairs.
 */
export function scanSeries(
  cells: Uint16Array,
  ofCell: Uint8Array,
  width: number,
  [lag1, lag2, lag3, lag4]: Int32Array[],
): Int32Array {
  const near = new Int32Array(MOST_CLASSES ** 3);
  const far = new Int32Array(MOST_CLASSES ** 3);
  const blocks = Math.floor(cells.length / BLOCK);
  const byBlock = new Int32Array(blocks * width);
  let history = 0;
  // The first draws have too few before them to make pairs.
  for (const cell of cells.subarray(0, blocks > 0 ? LAGS.length : 0)) {
    history = (history << 4) | ofCell[cell];
    byBlock[ofCell[cell]]++;
  }
  for (let block = 0; block < blocks; block++) {
    const rows = cells.subarray(Math.max(block * BLOCK, LAGS.length), (block + 1) * BLOCK);
    history = scanBlock(rows, ofCell, history, near, far, byBlock.subarray(block * width));
  }
  splitTriples(near, width, lag2, lag1);
  splitTriples(far, width, lag4, lag3);
  return byBlock;
}

/** Four draws a turn, for the reason given at `countEach` in count.ts. */
function scanBlock(
  cells: Uint16Array,
  ofCell: Uint8Array,
  history: number,
  near: Int32Array,
  far: Int32Array,
  byClass: Int32Array,
): number {
  for (let row = 0; row < cells.length; row += 4) {
    history = (history << 4) | ofCell[cells[row]];
    history = (history << 4) | ofCell[cells[row + 1]];
    history = (history << 4) | ofCell[cells[row + 2]];
    history = (history << 4) | ofCell[cells[row + 3]];
    countLatest(history >> 12, near, far, byClass);
    countLatest(history >> 8, near, far, byClass);
    countLatest(history >> 4, near, far, byClass);
    countLatest(history, near, far, byClass);
  }
  return history;
}

/** A triple is two successive earlier classes, then the latest. */
function countLatest(
  history: number,
  near: Int32Array,
  far: Int32Array,
  byClass: Int32Array,
): void {
  const latest = history & 0xf;
  near[history & 0xfff]++;
  far[((history >> 8) & 0xff0) | latest]++;
  byClass[latest]++;
}

function splitTriples(
  triples: Int32Array,
  width: number,
  withFirst: Int32Array,
  withSecond: Int32Array,
): void {
  for (let first = 0; first < width; first++) {
    for (let second = 0; second < width; second++) {
      for (let latest = 0; latest < width; latest++) {
        const count = triples[(first << 8) | (second << 4) | latest];
        withFirst[first * width + latest] += count;
        withSecond[second * width + latest] += count;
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
