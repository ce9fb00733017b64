// The picture of the crossing from its near side.

import { shortened, svg } from './dom.js';

const MOST_TRACKS = 4;

/** Where the first posts stand: x, the y of the ground, and the scale. */
const SPOTS = [[52, 188, 1.12], [258, 104, 0.62], [308, 104, 0.62], [112, 104, 0.62]];

const figure = () =>
  svg('g', { class: 'figure' },
    svg('circle', { cx: 0, cy: -122, r: 5.5 }),
    svg('path', { d: 'M-7 -115h14q4 0 4 4v17h-3.500v-14h-1v33h-5.300v-19h-2.400v19h-5.300v-33h-1v14h-3.500v-17q0 -4 4 -4z' }));

function post(name, [x, y, scale]) {
  return svg('g', { class: 'post', transform: `translate(${x} ${y}) scale(${scale})` },
    svg('rect', { class: 'steel', x: -3, y: -70, width: 6, height: 70 }),
    svg('rect', { class: 'head', x: -22, y: -136, width: 44, height: 70, rx: 10 }),
    figure(),
    svg('path', { class: 'steel', d: 'M3 -58h6l8 -6v20l-8 -6h-6z' }),
    svg('path', { class: 'waves', d: 'M22 -60q4 6 0 12M28 -64q7 10 0 20M34 -68q10 14 0 28' }),
    svg('text', { x: -7, y: -52, 'text-anchor': 'end' }, shortened(name, 30)));
}

/** The near one rises to the left, and the far one to the right. */
function barrier(near) {
  const boom = svg('g', { class: 'boom' }, svg('path', { d: 'M-8 0H142' }), svg('path', { class: 'stripes', d: 'M10 0H142' }));
  const place = near ? 'translate(112 160)' : 'translate(218 90) scale(-0.52 0.52)';
  return svg('g', { class: 'barrier', transform: place }, svg('rect', { class: 'steel', x: -7, y: -6, width: 14, height: 34, rx: 2 }), boom);
}

function train() {
  const windows = Array.from({ length: 9 }, (_, i) => svg('rect', { class: 'window', x: 14 + 38 * i, y: 74, width: 28, height: 17, rx: 3 }));
  const wheels = [40, 66, 294, 320].map((cx) => svg('circle', { class: 'wheel', cx, cy: 121, r: 8 }));
  return svg('g', { class: 'train' }, wheels, svg('rect', { x: -10, y: 64, width: 380, height: 54, rx: 6 }), windows, svg('path', { d: 'M-10 102H370' }));
}

/** The picture, with its posts and barriers in the table's order. Those beyond the first few are left out. */
export function scene(crossing) {
  const count = Math.min(MOST_TRACKS, crossing.tracks.length);
  const rails = Array.from({ length: count }, (_, i) => {
    const y = 108 + ((i + 0.5) * 44) / count;
    const gauge = Math.min(6, 11 / count);
    return [
      svg('path', { class: 'sleepers', d: `M0 ${y}H360`, 'stroke-width': 2 * gauge + 4 }),
      svg('path', { class: 'rails', d: `M0 ${y - gauge}H360M0 ${y + gauge}H360` }),
    ];
  });
  const posts = crossing.posts.slice(0, SPOTS.length).map((each, i) => post(each.name, SPOTS[i]));
  const barriers = crossing.barriers.slice(0, 2).map((_, i) => barrier(i === 0));
  const element = svg('svg', { viewBox: '0 8 360 188', role: 'img' },
    svg('rect', { class: 'sky', width: 360, height: 96 }),
    svg('path', { class: 'hills', d: 'M0 78Q50 56 110 72T230 68T360 64V96H0z' }),
    svg('rect', { class: 'paving', y: 92, width: 360, height: 110 }),
    svg('rect', { class: 'ballast', y: 106, width: 360, height: 48 }),
    rails.map(([sleepers]) => sleepers),
    svg('path', { class: 'path', d: 'M152 92H208L262 196H98z' }),
    rails.map(([, steel]) => steel),
    svg('path', { class: 'tactile', d: 'M115 168H245M149 102H211' }),
    posts.slice(1), barriers.slice(1), train(), barriers.slice(0, 1), posts.slice(0, 1),
    svg('g', { class: 'veil' }, svg('rect', { width: 360, height: 200 }), svg('text', { x: 180, y: 108, 'text-anchor': 'middle' }, '?')));
  return { element, posts, barriers };
}
