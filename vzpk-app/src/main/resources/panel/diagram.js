// The timing diagram: one row for each input or output that has left its rest within the window.

import { measure, shortened, svg } from './dom.js';
import { kindOf, say, sayName, sayTime, sayValue } from './words.js';

export const LABELS = 190;
export const MARGIN = 8;
const ROW = 21;
const AXIS = 20;
const MOST_ROWS = 30;

/** A link is down for about this long after a start, which needs no row. */
const START_MILLIS = 1_000;
const TICKS = [10, 30, 60, 120, 300, 600, 1_800, 3_600, 10_800, 21_600, 43_200].map((seconds) => seconds * 1_000);

/** The kinds that get rows, in their order, each with its value at rest. */
const REST = {
  'field-aspect': 'idle', health: 'ready', 'long-warning': 'off', barrier: 'up', permit: 'off', prejezdnik: 'open',
  route: 'free', signal: 'stop', section: 'free', derailer: 'on', szz: 'ok', link: 'up',
};

const TONES = {
  stuj: 'bad', occupied: 'bad', failure: 'bad', failed: 'bad', 'link.down': 'bad', 'derailer.off': 'bad',
  volno: 'good', on: 'good', proceed: 'good', dark: 'good', locked: 'good', emergency: 'warn', 'long-warning.on': 'warn', unknown: 'unknown',
};

function rowsOf(spans, station) {
  const { crossing, plan } = station;
  const always = ['field-aspect', 'health', ...crossing.tracks.map((track) => `section ${track.section}`)];
  const kinds = Object.keys(REST);
  const km = new Map(plan.sections.map((section) => [`section ${section.name}`, section.low]));
  const unused = (name) => kindOf(name) === 'link' && !crossing.links.includes(name.split(' ')[1]);
  // While the station is not heard, all of it is unknown, and the link's row says so.
  const isStart = (name, { from, to }, i) => kindOf(name) === 'link' && i === 0 && to - from < START_MILLIS;
  const stirred = (name) => spans.get(name).some((span, i) => span.value !== REST[kindOf(name)] && span.value !== 'unknown' && !isStart(name, span, i));
  return [...new Set([...always, ...[...spans.keys()].filter((name) => kinds.includes(kindOf(name)) && !unused(name) && stirred(name))])]
    .sort((a, b) => kinds.indexOf(kindOf(a)) - kinds.indexOf(kindOf(b)) || (km.get(a) ?? 0) - (km.get(b) ?? 0) || a.localeCompare(b));
}

function bar(name, { value, from, to }, x, y) {
  if (value === REST[kindOf(name)]) return svg('path', { class: 'rest', d: `M${x(from)} ${y + ROW - 5}H${x(to)}` });
  const width = Math.max(1.5, x(to) - x(from));
  const words = sayValue(name, value);
  const label = [`${words} ${Math.round((to - from) / 1_000)} s`, words, words[0]].find((text) => measure(text) + 6 < width);
  return svg('g', { class: 'bar', 'data-tone': TONES[`${kindOf(name)}.${value}`] ?? TONES[value] ?? 'plain', 'data-value': value },
    svg('title', {}, `${sayName(name)}: ${words}, ${sayTime(from)}–${sayTime(to)}`),
    svg('rect', { x: x(from), y: y + 2, width, height: ROW - 5, rx: 2 }),
    label && svg('text', { x: x(from) + 4, y: y + ROW / 2 }, label));
}

/** `window` is `{ from, to, at }`, where `at` is the moment that is shown, or null. */
export function diagram(spans, station, { from, to, at }, width) {
  const x = (time) => Math.round(10 * (LABELS + ((time - from) / (to - from)) * (width - LABELS - MARGIN))) / 10;
  const all = rowsOf(spans, station);
  const rows = all.slice(0, MOST_ROWS);
  const bottom = rows.length * ROW;
  const step = TICKS.find((each) => x(from + each) - x(from) > 85) ?? TICKS.at(-1);
  const ticks = [];
  for (let time = Math.ceil(from / step) * step; time <= to; time += step) ticks.push(time);

  return svg('svg', { width, height: bottom + AXIS, role: 'img', 'aria-label': say('history.diagram', sayTime(from), sayTime(to)) },
    ticks.map((time) => [
      svg('path', { class: 'grid', d: `M${x(time)} 0V${bottom + 3}` }),
      x(time) < width - 32 && svg('text', { class: 'tick', x: x(time), y: bottom + 13, 'text-anchor': 'middle' }, sayTime(time)),
    ]),
    rows.map((name, i) =>
      svg('g', { 'data-row': name },
        svg('text', { x: LABELS - 8, y: (i + 0.5) * ROW, 'text-anchor': 'end' }, shortened(sayName(name), LABELS - 10)),
        (spans.get(name) ?? []).map((span) => bar(name, span, x, i * ROW)))),
    all.length > rows.length && svg('text', { class: 'tick', x: 0, y: bottom + 13 }, say('history.more-rows', all.length - rows.length)),
    at !== null && svg('path', { class: 'cursor', d: `M${x(at)} 0V${bottom + 3}` }));
}
