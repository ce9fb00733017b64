// Lays a station out. Each lane is a line between shelves, and every label is put on a shelf, so none can overlap another.

import { columns } from './columns.js';
import { measure, shortened } from './dom.js';
import { marksOn, widthOfMarks } from './marks.js';
import { Shelf } from './shelf.js';
import { say, saySide } from './words.js';

export const ROAD = 13;
export const SYMBOL = 22;
const TURNOUT = 30;
const LINE = 14;
const BETWEEN_LANES = 12;
const PLATFORM = 200;

export function layOut(plan, width) {
  const inputs = new Set(plan.inputs);
  const labelled = (on) => (element) => {
    const marks = marksOn(on, element.name, inputs);
    return { ...element, on, marks, labelWidth: measure(element.name) + widthOfMarks(marks) };
  };
  const sections = new Map(plan.sections.map(labelled('section')).map((section) => [section.name, { ...section, lower: [], higher: [] }]));
  for (const [low, high] of plan.joints.map((joint) => joint.map((name) => sections.get(name)))) {
    low.higher.push(high);
    high.lower.push(low);
  }
  const signals = plan.signals.map(labelled('signal'));
  const fittings = [...plan.points.map(labelled('point')), ...plan.derailers.map(labelled('derailer'))];
  const placed = fittings.filter((fitting) => sections.has(fitting.section) || 'km' in fitting);
  const roads = roadsOf(plan.crossings, sections);

  // Only a station's plan gives strokes and platforms. Without one, the legs of each section are made up here.
  const [strokes, built] = [plan.strokes ?? [], (plan.platforms ?? []).map((each) => ({ ...each, text: say('relief.platform', each.name) }))];

  const spans = [...sections.values(), ...strokes, ...built].flatMap(({ low, high }) => [low, high]);
  const kms = [...spans, ...[...signals, ...roads, ...placed].flatMap(({ km }) => km ?? [])];
  const scale = columns(kms, [...needs(sections, signals, placed, roads), ...surveyedNeeds(strokes, built)], width);
  const laneCount = plan.lanes ?? Math.max(...plan.sections.map(({ lane }) => lane)) + 1;
  const lanes = Array.from({ length: laneCount + 1 }, (_, lane) => ({
    platforms: new Shelf(28),
    plates: new Shelf(40),
    above: new Shelf(19, { upwards: true, leastRows: lane < laneCount ? 1 : 0 }),
    below: new Shelf(19, { leastRows: lane < laneCount ? 1 : 0 }),
  }));

  sections.forEach((section) => Object.assign(section, { from: scale.x(section.low), to: scale.x(section.high) }));
  sections.forEach((section) => branch(section, lanes));
  const lines = strokes.map((stroke) => ({ ...stroke, from: scale.x(stroke.low), to: scale.x(stroke.high) }));
  lines.filter(({ lanes: [one, other] }) => one !== other).forEach((line) => blockSlope(lanes, line));
  const platforms = placeRoads(roads, lanes, scale, plan.platforms && built);
  placeLabels({ sections, signals, placed, roads }, lanes, scale);

  let y = 6;
  lanes.forEach((lane, i) => {
    for (const shelf of [lane.platforms, lane.plates, lane.above]) [shelf.top, y] = [y, y + shelf.height];
    lane.y = y + LINE / 2;
    lane.below.top = y + LINE;
    y += i < laneCount ? LINE + lane.below.height + (lanes[i + 1].platforms.height ? 2 : BETWEEN_LANES) : 4;
  });
  const right = Math.max(scale.width, ...lanes.flatMap((lane) => [lane.platforms, lane.plates, lane.above, lane.below].map((shelf) => shelf.right + 6)));
  const loose = fittings.filter((fitting) => !placed.includes(fitting));
  const laneY = (lane) => lanes[Math.floor(lane)].y + (lane % 1) * (lanes[Math.ceil(lane)].y - lanes[Math.floor(lane)].y);
  return { sections, lines, signals, fittings: placed, loose, roads, platforms, laneY, width: right, height: y };
}

/** Crossings at one km stand in one column, unless they share a track. */
function roadsOf(crossings, sections) {
  const roads = [];
  for (const crossing of crossings) {
    const crossed = crossing.tracks.map((track) => sections.get(track.section).lane);
    const words = ['stuj', 'volno', 'idle', 'unknown'].map((aspect) => `${say(`plate.${aspect}`)} ✕`);
    const road = { ...crossing, first: Math.min(...crossed), last: Math.max(...crossed) };
    road.plateWidth = Math.max(...[crossing.name, ...words].map(measure)) + 14;
    while (roads.some((other) => other.km === road.km && other.first <= road.last && road.first <= other.last)) road.km += 1e-7;
    roads.push(road);
  }
  return roads;
}

function needs(sections, signals, fittings, roads) {
  const found = [];
  for (const section of sections.values()) {
    const beside = (direction, km) =>
      Math.max(0, ...signals
        .filter((each) => each.lane === section.lane && each.direction === direction && each.km === km)
        .map((each) => each.labelWidth + SYMBOL));
    const own = fittings.filter((fitting) => fitting.section === section.name).reduce((sum, fitting) => sum + fitting.labelWidth + 5, 0);
    const turnouts = [section.lower, section.higher].filter((others) => others.some((other) => turnsOff(section, other))).length;
    const upper = section.labelWidth + beside('even', section.low);
    const lower = own + beside('odd', section.high);
    found.push([section.low, section.high, Math.max(upper, lower) + 14 + turnouts * TURNOUT]);
    for (const road of roads.filter((each) => each.first <= section.lane && section.lane <= each.last && section.low < each.km && each.km < section.high)) {
      const track = road.tracks.find((each) => each.section === section.name);
      found.push([section.low, road.km, Math.max(upper, track ? measure(say('relief.track', track.name)) : 0) + ROAD + 10]);
      found.push([road.km, section.high, ROAD + Math.max(12, lower + 8)]);
    }
  }
  for (const road of roads) {
    roads.forEach((other) => found.push([road.km, other.km, (road.plateWidth + other.plateWidth) / 2 + 12]));
  }
  return found;
}

const surveyedNeeds = (strokes, platforms) => [
  ...strokes.map(({ low, high, lanes: [one, other] }) => [low, high, TURNOUT * Math.abs(one - other)]),
  ...platforms.map(({ low, high, text }) => [low, high, measure(text) + 16]),
];

/** A joint between two lanes is drawn within the section that holds the point: the one with several neighbours at that end. */
function turnsOff(section, other) {
  if (section.lane === other.lane) return false;
  const [low, high] = section.higher.includes(other) ? [section, other] : [other, section];
  return section === (low.higher.length < 2 && high.lower.length > 1 ? high : low);
}

/** Cuts a section into its stem, and a leg to each neighbour where it forks. */
function branch(section, lanes) {
  section.stem = [section.from + 2, section.to - 2];
  section.legs = [];
  [section.lower, section.higher].forEach((others, end) => {
    const turning = others.filter((other) => turnsOff(section, other));
    if (turning.length === 0) return;
    const steps = Math.max(...turning.map((other) => Math.abs(other.lane - section.lane)));
    const length = Math.min(TURNOUT + 14 * (steps - 1), 0.42 * (section.to - section.from));
    const root = end ? section.to - length : section.from + length;
    const tip = section.stem[end];
    section.stem[end] = root;
    for (const other of others.filter((each) => each.lane === section.lane || turning.includes(each))) {
      section.legs.push({ towards: other.name, root, tip, lane: other.lane, end });
      block(lanes, Math.min(section.lane, other.lane), Math.max(section.lane, other.lane), root, tip);
    }
  });
}

/** Keeps labels off a line that runs between two lanes. */
function block(lanes, first, last, from, to) {
  for (let lane = first; lane < last; lane++) {
    [lanes[lane].below, lanes[lane + 1].platforms, lanes[lane + 1].plates, lanes[lane + 1].above].forEach((shelf) => shelf.block(from, to));
  }
}

/** The same for a stroke, which passes each gap at another place. */
function blockSlope(lanes, { from, to, lanes: [one, other] }) {
  const x = (lane) => from + (to - from) * Math.max(0, Math.min(1, (lane - one) / (other - one)));
  for (let lane = Math.floor(Math.min(one, other)); lane < Math.max(one, other); lane++) block(lanes, lane, lane + 1, x(lane), x(lane + 1));
}

/** 5.3: each road ends at its platforms, so that two in a row do not look like one. Neighbours share the platform between them. */
function placeRoads(roads, lanes, scale, built) {
  for (const road of roads) {
    road.x = scale.x(road.km);
    block(lanes, road.first, road.last, road.x - ROAD, road.x + ROAD);
    [lanes[road.first].above, lanes[road.last].below].forEach((shelf) => shelf.block(road.x - ROAD, road.x + ROAD));
    road.ends = [];
  }
  const platforms = [];
  for (const end of [1, 0]) {
    for (const road of roads) {
      const [side, lane] = [road.sides[end], end ? road.last + 1 : road.first];
      let platform = platforms.find((each) => each.lane === lane && each.side === side);
      if (!platform) platforms.push((platform = { side, isArea: Boolean(built) || /building|budov/i.test(side), lane, from: road.x, to: road.x }));
      Object.assign(platform, { from: Math.min(platform.from, road.x), to: Math.max(platform.to, road.x) });
      road.ends[end] = platform;
    }
  }
  for (const platform of platforms) {
    platform.text = shortened(saySide(platform.side) || say('side.platform'), 260);
    const shelf = lanes[platform.lane].platforms;
    const least = measure(platform.text) + 24;
    const reach = built ? least : Math.max(PLATFORM, least);
    const [from, to] = shelf.clearPart([platform.from - reach, platform.to + reach], [platform.from, platform.to]);
    const width = Math.max(least, Math.min(to - from, platform.to - platform.from + reach));
    platform.place = shelf.place(width, Math.max(from, Math.min(to - width, (platform.from + platform.to - width) / 2)));
  }
  for (const platform of built ?? []) {
    const from = scale.x(platform.low);
    platforms.push({ ...platform, side: '', place: lanes[platform.lane].platforms.place(scale.x(platform.high) - from, from) });
  }
  roads.forEach((road) => { road.plate = lanes[road.first].plates.place(road.plateWidth, road.x - road.plateWidth / 2); });
  return platforms;
}

/** A signal stands on the right of its trains, which for odd ones is below the line. */
function placeLabels({ sections, signals, placed, roads }, lanes, scale) {
  const within = (shelf, section, width, wanted = (section.stem[0] + section.stem[1] - width) / 2) =>
    shelf.place(width, wanted, section.from + 2, section.to - width - 2);
  for (const signal of signals) {
    const width = signal.labelWidth + SYMBOL;
    const odd = signal.direction === 'odd';
    signal.place = lanes[signal.lane][odd ? 'below' : 'above'].place(width, scale.x(signal.km) - (odd ? width + 2 : -2));
  }
  for (const fitting of placed.filter((each) => 'km' in each)) {
    const wanted = scale.x(fitting.km) - fitting.labelWidth / 2;
    fitting.place = lanes[fitting.lane][fitting.above ? 'above' : 'below'].place(fitting.labelWidth, wanted, wanted - 8, wanted + 8);
  }
  sections.forEach((section) => { section.place = within(lanes[section.lane].above, section, section.labelWidth); });
  for (const road of roads) {
    road.trackLabels = road.tracks.map((track) => {
      const [section, text] = [sections.get(track.section), say('relief.track', track.name)];
      return { text, place: within(lanes[section.lane].below, section, measure(text), road.x - ROAD - measure(text) - 5) };
    });
  }
  for (const fitting of placed.filter((each) => !('km' in each))) {
    const section = sections.get(fitting.section);
    const leg = section.legs.find((each) => Object.hasOwn(fitting.legs ?? {}, each.towards));
    fitting.place = within(lanes[section.lane].below, section, fitting.labelWidth, leg ? leg.root - fitting.labelWidth / 2 : section.to);
  }
}
