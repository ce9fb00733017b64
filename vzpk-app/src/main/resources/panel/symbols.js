// The symbols of the station's drawing, and their legend. Each state has a shape of its own as well as a colour.

import { html, svg } from './dom.js';
import { say, sayValue } from './words.js';

/** A piece of track. Its `data-state` gives it a width, a pattern and a colour. */
export const rail = (path, state = 'unknown') =>
  svg('g', { class: 'rail', 'data-state': state }, svg('path', { d: path }), svg('path', { d: path, class: 'core' }));

const TRIANGLE = 'M1 -6L14 0L1 6z';
const BOARD = 'M2 -8h12v16h-12z';
const YELLOW = 'M4 4a1.5 1.5 0 1 0 3 0a1.5 1.5 0 1 0 -3 0M9 4a1.5 1.5 0 1 0 3 0a1.5 1.5 0 1 0 -3 0';

/** Each is an outline and a filled part, 16 wide, for a train that runs to the right. */
const SHAPES = {
  stop: [TRIANGLE, 'M14 -7h3v14h-3z'],
  proceed: ['', 'M0 -7L16 0L0 7z'],
  shunt: ['M2 -6L8 0L2 6M9 -6L15 0L9 6', ''],
  'calling-on': [TRIANGLE, 'M3 0a3 3 0 1 0 6 0a3 3 0 1 0 -6 0'],
  open: [BOARD, YELLOW],
  closed: [BOARD, `${YELLOW}M4.5 -3a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0 -7 0`],
  unknown: [TRIANGLE, ''],
};

const PLATE = 'M1 -7h14v14h-14z';

/** A stop marker is a square board. Dark has the shape of a permission, since it never counts as stop. */
const MARKER_SHAPES = {
  stop: [PLATE, 'M10 -7h5v14h-5z'],
  dark: [`${PLATE}M4 -4L12 0L4 4z`, ''],
  proceed: [PLATE, 'M3 -5L14 0L3 5z'],
  shunt: [`${PLATE}M6 -4L11 0L6 4`, ''],
  'calling-on': [PLATE, 'M5 0a3 3 0 1 0 6 0a3 3 0 1 0 -6 0'],
  unknown: [PLATE, ''],
};

export const isMarker = (signal) => signal.kind.startsWith('stop-marker');

export const isPrejezdnik = (signal) => signal.kind !== 'interlocking' && !isMarker(signal);

export function signalSymbol(state, marker = false) {
  const shapes = marker ? MARKER_SHAPES : SHAPES;
  const [outline, filled] = shapes[state] ?? shapes.unknown;
  return svg('g', { class: marker ? 'symbol marker' : 'symbol', 'data-state': state },
    svg('path', { d: outline, class: 'outline' }),
    svg('path', { d: filled, class: 'filled' }));
}

export function legend(plan) {
  const item = (picture, width, text) =>
    html('li', {}, svg('svg', { viewBox: `0 -9 ${width} 18`, width, height: 18, 'aria-hidden': 'true' }, picture), text);
  const has = (kind) => plan.signals.some((signal) => signal.kind === kind);
  const interlocked = !plan.signals.every(isPrejezdnik);
  const tracks = interlocked ? ['free', 'occupied', 'train', 'shunt', 'emergency', 'unknown'] : ['free', 'occupied', 'unknown'];
  const signals = has('interlocking') ? ['stop', 'proceed', 'shunt', 'calling-on'] : [];
  const markers = has('stop-marker') ? ['stop', 'dark', 'proceed', 'shunt', 'calling-on'] : has('stop-marker-no-lamps') ? ['stop', 'proceed'] : [];
  const boards = plan.signals.some(isPrejezdnik) ? ['open', 'closed'] : [];
  return [
    tracks.map((state) => item(rail('M0 0H26', state), 26, say(`track.${state}`))),
    signals.map((state) => item(signalSymbol(state), 18, sayValue('signal', state))),
    markers.map((state) => item(signalSymbol(state, true), 18, say('relief.marker', sayValue('signal', state)))),
    boards.map((state) => item(signalSymbol(state), 18, sayValue('prejezdnik', state))),
    plan.inputs.some((input) => input.startsWith('code-rate ')) && html('li', {}, say('relief.code')),
  ];
}
