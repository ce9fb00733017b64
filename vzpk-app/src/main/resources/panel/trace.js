// A stretch of the recording: its changes, read a part at a time.

import { get } from './server.js';

const MOST_CHANGES = 30_000;

export class Trace {
  changes = [];
  #last = null;

  constructor(crossing, from) {
    Object.assign(this, { crossing, from, until: from, complete: false });
  }

  get isFull() {
    return this.changes.length >= MOST_CHANGES;
  }

  async readOn() {
    const part = await get('/panel/trace', { crossing: this.crossing, ...(this.#last === null ? { from: this.from } : { after: this.#last }) });
    this.changes.push(...part.changes);
    this.#last = part.last;
    this.until = part.until;
    this.complete = part.complete;
  }

  /** For each input and output, its values as `{ value, from, to }` within a window. A gap in the recording has none. */
  spans(from, to) {
    const spans = new Map();
    const open = new Map();
    const set = (name, value, at) => {
      const old = open.get(name);
      if (old?.value === value) return;
      const span = old && { value: old.value, from: Math.max(old.at, from), to: Math.min(at, to) };
      if (span && span.from <= span.to) {
        if (!spans.has(name)) spans.set(name, []);
        spans.get(name).push(span);
      }
      if (value === null) open.delete(name);
      else open.set(name, { value, at });
    };
    const closeAll = (at) => [...open.keys()].forEach((name) => set(name, null, at));
    for (const change of this.changes) {
      if (change.kind === 'gap' || (change.kind === 'start' && change.values)) closeAll(change.at);
      if (change.values) Object.entries(change.values).forEach(([name, value]) => set(name, value, change.at));
      else if (['input', 'link', 'output'].includes(change.kind)) set(change.name, change.value, change.at);
    }
    closeAll(this.until);
    return spans;
  }
}
