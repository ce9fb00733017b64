// A horizontal band of a drawing. It gives each label a place of its own, and grows by rows where it must.

const GAP = 5;

/** How far a label may be pushed beyond its own stretch to get clear of a line. */
const REACH = 50;

export class Shelf {
  #rows = [];
  #lines = [];

  /** With `upwards`, the first row is the lowest. `top` is set once all shelves are full. */
  constructor(rowHeight, { upwards = false, leastRows = 0 } = {}) {
    Object.assign(this, { rowHeight, upwards, leastRows, top: 0, right: 0 });
  }

  get height() {
    return Math.max(this.leastRows, this.#rows.length) * this.rowHeight;
  }

  /** Marks a stretch that a line crosses, in every row. */
  block(from, to) {
    this.#lines.push([Math.min(from, to), Math.max(from, to)]);
  }

  /** As much of `[from, to]` as can be reached from `[start, end]` without meeting a line. */
  clearPart([from, to], [start, end]) {
    return [
      Math.max(GAP, from, ...this.#lines.filter((line) => line[1] <= start).map((line) => line[1] + GAP)),
      Math.min(to, ...this.#lines.filter((line) => line[0] >= end).map((line) => line[0] - GAP)),
    ];
  }

  /** Places a label as near to `wanted` as it can, with its left edge between `least` and `most`. */
  place(width, wanted, least = wanted, most = wanted) {
    const nearest = (taken, reach) =>
      [Math.max(least, Math.min(most, wanted)), GAP, ...taken.flatMap(([from, to]) => [from - GAP - width, to + GAP])]
        .filter((x) => x >= GAP && x >= least - reach && x <= Math.max(least, most) + reach)
        .filter((x) => taken.every(([from, to]) => x + width + GAP <= from + 0.01 || x + 0.01 >= to + GAP))
        .sort((a, b) => Math.abs(a - wanted) - Math.abs(b - wanted))[0];
    const reach = nearest(this.#lines, 0) === undefined ? REACH : 0;
    for (let row = 0; ; row++) {
      const fresh = row === this.#rows.length;
      const x = nearest([...this.#lines, ...(this.#rows[row] ?? [])], reach) ?? (fresh ? Math.max(GAP, wanted) : undefined);
      if (x !== undefined) {
        (this.#rows[row] ??= []).push([x, x + width]);
        this.right = Math.max(this.right, x + width);
        const shelf = this;
        return { x, width, row, get top() { return shelf.#topOf(row); }, get middle() { return this.top + shelf.rowHeight / 2; } };
      }
    }
  }

  #topOf(row) {
    return this.top + (this.upwards ? this.height - (row + 1) * this.rowHeight : row * this.rowHeight);
  }
}
