// The station, drawn in the manner of the JOP (5.3).

import { byId, html, setAttribute, setChildren, setText, svg } from './dom.js';
import { layOut, ROAD, SYMBOL } from './layout.js';
import { marked } from './marks.js';
import { isMarker, isPrejezdnik, legend, rail, signalSymbol } from './symbols.js';
import { aspectIn, aspectOf } from './view.js';
import { say, sayName, saySide, sayValue } from './words.js';

/** A drawing that is too wide shrinks this far, and then scrolls. */
const SMALLEST_SCALE = 0.8;

export function relief(station) {
  const frame = byId('relief');
  let drawnWidth = 0;
  let parts = [];
  let loose = [];
  setChildren(byId('legend'), legend(station.plan));

  function draw(width) {
    const layout = layOut(station.plan, width);
    parts = [
      ...layout.roads.map((each) => road(each, each.name === station.crossing.name)),
      ...layout.platforms.map(platform),
      ...layout.lines.filter((line) => !line.section).map((line) => ({ element: stroke(line, layout) })),
      ...[...layout.sections.values()].map((each) => (layout.lines.length ? surveyedSection : section)(each, layout)),
      ...layout.signals.map(signal),
      ...layout.fittings.map(fitting),
    ];
    loose = layout.loose;
    const scale = Math.max(SMALLEST_SCALE, Math.min(1, width / layout.width));
    const size = { width: Math.floor(layout.width * scale), height: Math.ceil(layout.height * scale) };
    frame.replaceChildren(svg('svg', { viewBox: `0 0 ${layout.width} ${layout.height}`, ...size, role: 'group' }, parts.map((part) => part.element)));
    frame.scrollLeft = layout.roads.find((each) => each.name === station.crossing.name).x * scale - width / 2;
    drawnWidth = width;
  }

  return (shown) => {
    if (frame.clientWidth !== drawnWidth) draw(frame.clientWidth);
    const locked = station.plan.routes
      .map((route) => ({ ...route, state: shown.input(`route ${route.name}`) }))
      .filter((route) => route.state === 'locked' || route.state === 'emergency');
    parts.forEach((part) => part.show?.(shown, locked));
    const notes = [...locked.map((route) => `route ${route.name}`), ...loose.flatMap((each) => each.marks.map((mark) => mark.input))];
    setChildren(byId('relief-notes'), notes.map((input) => html('li', { class: 'chip' }, inWords(input, shown))));
  };
}

const inWords = (input, shown) => `${sayName(input)}: ${sayValue(input, shown.input(input))}`;

const text = (x, y, anchor, words, attributes = {}) => svg('text', { x, y, 'text-anchor': anchor, ...attributes }, words);

/** An element with a label, a tooltip, and the same words for a screen reader. */
function named(element, label, drawing, show = () => []) {
  const title = svg('title');
  const group = svg('g', { class: element.on, role: 'img', 'data-name': element.name }, title, drawing, label);
  return {
    element: group,
    show(shown, locked) {
      const more = show(shown, locked);
      const states = element.marks.map((mark) => inWords(mark.input, shown));
      setText(label, marked(element, shown));
      setText(title, [...(states.length ? states : [element.name]), ...more].join(', '));
      setAttribute(group, 'data-state', element.marks.length ? shown.input(element.marks[0].input) : 'fixed');
    },
  };
}

/** How a section's rails look, and the route that is locked over it. */
function stateOf(element, shown, locked) {
  const occupancy = shown.input(`section ${element.name}`);
  const route = locked.find((each) => each.sections.includes(element.name));
  const lock = route && (route.state === 'emergency' ? 'emergency' : route.kind);
  return { route, state: occupancy === 'free' ? (lock ?? 'free') : occupancy };
}

/** A stroke of a plan. It stays pale unless a section that the crossing hears of shows more. */
function stroke({ from, to, lanes, ends }, layout) {
  const [first, last] = [from, to].map((x, end) => [x + (ends[end] === 'joint' ? 2 - 4 * end : 0), layout.laneY(lanes[end])]);
  const buffers = [first, last].filter((_, end) => ends[end] === 'buffer').map(([x, y]) => `M${x} ${y - 6}v12`);
  const drawn = rail(`M${first.join(' ')}L${last.join(' ')}${buffers.join('')}`);
  setAttribute(drawn, 'data-state', 'aside');
  return drawn;
}

function surveyedSection(element, layout) {
  const lines = layout.lines.filter((line) => line.section === element.name).map((line) => ({ ...line, drawn: stroke(line, layout) }));
  const label = text(element.place.x + element.place.width / 2, element.place.middle, 'middle');
  return named(element, label, lines.map((line) => line.drawn), (shown, locked) => {
    if (element.marks.length === 0) return [];
    const { route, state } = stateOf(element, shown, locked);
    const isAgainst = ([point, position]) => shown.input(`point ${point}`) === (position === 'plus' ? 'minus' : 'plus');
    const isAside = (line) => state !== 'unknown' && (route ? !line.routes.includes(route.name) : Object.entries(line.needs).some(isAgainst));
    const allAside = lines.every(isAside);
    lines.forEach((line) => setAttribute(line.drawn, 'data-state', isAside(line) && !allAside ? 'aside' : state));
    return route ? [inWords(`route ${route.name}`, shown)] : [];
  });
}

function section(element, layout) {
  const y = layout.laneY(element.lane);
  const stem = rail(`M${element.stem[0]} ${y}H${element.stem[1]}`);
  const legs = element.legs.map((leg) => ({ ...leg, drawn: rail(`M${leg.root} ${y}L${leg.tip} ${layout.laneY(leg.lane)}`) }));
  const points = layout.fittings.filter((each) => each.on === 'point' && each.section === element.name);
  const label = text(element.place.x + element.place.width / 2, element.place.middle, 'middle');

  return named(element, label, [legs.map((leg) => leg.drawn), stem], (shown, locked) => {
    const { route, state } = stateOf(element, shown, locked);
    const isAgainst = (leg) =>
      points.some((point) => Object.hasOwn(point.legs, leg.towards) &&
        shown.input(`point ${point.name}`) === (point.legs[leg.towards] === 'plus' ? 'minus' : 'plus'));
    setAttribute(stem, 'data-state', state);
    for (const leg of legs) {
      const taken = legs.find((other) => other.end === leg.end && route?.way.includes(other.towards));
      const aside = state !== 'unknown' && (taken ? taken !== leg : isAgainst(leg));
      setAttribute(leg.drawn, 'data-state', aside ? 'aside' : state);
    }
    return route ? [inWords(`route ${route.name}`, shown)] : [];
  });
}

function signal(element) {
  const { x, width, middle } = element.place;
  const odd = element.direction === 'odd';
  const symbol = svg('g', { transform: odd ? `translate(${x + width - 18} ${middle})` : `translate(${x + 18} ${middle}) scale(-1 1)` });
  const label = text(odd ? x + width - SYMBOL : x + SYMBOL, middle, odd ? 'end' : 'start');
  return named(element, label, symbol, (shown) => {
    if (element.kind === 'atrapa') {
      setChildren(symbol, signalSymbol('open'));
      return [say('relief.atrapa')];
    }
    const state = shown.input(`${isPrejezdnik(element) ? 'prejezdnik' : 'signal'} ${element.name}`);
    setChildren(symbol, signalSymbol(state, isMarker(element)));
    return isMarker(element) ? [say(`relief.${element.kind}`)] : [];
  });
}

const fitting = (element) => named(element, text(element.place.x + element.place.width / 2, element.place.middle, 'middle'), null);

function platform({ place, side, isArea, text: words }) {
  return {
    element: svg('g', { class: isArea ? 'platform area' : 'platform', role: 'img' },
      svg('title', {}, saySide(side) || words),
      svg('rect', { x: place.x, y: place.top + 3, width: place.width, height: 22, rx: 3 }),
      text(place.x + place.width / 2, place.middle, 'middle', words)),
  };
}

/** 5.3: a road, with the crossing's designation at its head. */
function road(element, chosen) {
  const { x, plate } = element;
  const [top, bottom] = [element.ends[0].place.middle, element.ends[1].place.middle];
  const middle = plate.x + plate.width / 2;
  const [title, state] = [svg('title'), text(middle, plate.top + 28, 'middle', '', { class: 'state' })];
  const link = chosen ? { role: 'img' } : { href: `/?${new URLSearchParams({ crossing: element.name })}` };
  const group = svg(chosen ? 'g' : 'a', { class: chosen ? 'road chosen' : 'road', 'data-name': element.name, ...link },
    title,
    svg('rect', { class: 'surface', x: x - ROAD, y: top, width: 2 * ROAD, height: bottom - top }),
    svg('path', { class: 'kerbs', d: `M${x - ROAD} ${top}V${bottom}M${x + ROAD} ${top}V${bottom}` }),
    svg('rect', { class: 'plate', x: plate.x, y: plate.top + 3, width: plate.width, height: 34, rx: 5 }),
    text(middle, plate.top + 13, 'middle', element.name, { class: 'name' }),
    state,
    element.trackLabels.map(({ text: words, place }) => text(place.x, place.middle, 'start', words, { class: 'track' })));
  return {
    element: group,
    show(shown) {
      const other = Object.hasOwn(shown.crossings, element.name) ? shown.crossings[element.name] : {};
      const aspect = chosen ? aspectIn(shown) : aspectOf(other.aspect, other['field-aspect']);
      const health = chosen ? shown.output('health') : (other.health ?? 'unknown');
      setAttribute(group, 'data-state', aspect);
      setText(state, say(`plate.${aspect}`) + ({ emergency: ' !', failure: ' ✕' }[health] ?? ''));
      setText(title, `${say('relief.crossing', element.name)}: ${sayValue('aspect', aspect)}, ${sayValue('health', health)}`);
    },
  };
}
