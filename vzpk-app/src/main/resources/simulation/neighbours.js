// What the simulated interlocking shows around the crossing: markers, repeaters and cab code. A controller hears none of it.

import { byId, html, setChildren } from '/panel/files/dom.js';
import { kindOf, say, sayValue } from '/panel/files/words.js';

/** The kinds that get a row, in their order, each with its value at rest. */
const REST = { marker: 'blue', repeater: 'stop', authority: 'none', shows: 'stop', code: 'off' };

function chip(state, shown) {
  const [kind, name] = state.split(' ');
  const value = shown.input(state);
  const active = value !== REST[kind] && value !== 'unknown';
  const rate = kind === 'code' && active ? `, ${sayValue('code-rate', shown.input(`code-rate ${name}`))}` : '';
  return html('span', { class: 'chip', 'data-neighbour': state, 'data-active': String(active) }, `${name}: ${sayValue(state, value)}${rate}`);
}

/** Puts them under the station's drawing, and gives what keeps them up to date. */
export function neighbours(plan) {
  const rows = Object.keys(REST).map((kind) => [kind, plan.inputs.filter((state) => kindOf(state) === kind)]).filter(([, states]) => states.length > 0);
  const list = html('dl', { id: 'neighbours', class: 'rows', hidden: rows.length === 0 });
  byId('neighbours')?.remove();
  byId('legend').before(list);
  return (shown) =>
    setChildren(list, rows.map(([kind, states]) =>
      [html('dt', {}, say(`neighbours.${kind}`)), html('dd', { class: 'chips' }, states.map((state) => chip(state, shown)))]));
}
