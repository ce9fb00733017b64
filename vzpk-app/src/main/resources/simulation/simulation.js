// The demo's controls. `vzpk run` serves neither this file nor the routes that it uses.

import { byId, html, setAttribute, setChip } from '/panel/files/dom.js';
import { get, post } from '/panel/files/server.js';
import { say, sayError, sayName } from '/panel/files/words.js';
import { neighbours } from './neighbours.js';

const button = (id, word, click, more = {}) => html('button', { type: 'button', id, click, ...more }, say(`simulation.${word}`));

function traffic(offer, act) {
  const ways = html('select', { id: 'way', 'aria-label': say('simulation.way') },
    offer.ways.map((way, i) => html('option', { value: i }, say(`simulation.way-${way.kind}`, way.name, way.from, way.track))));
  const onWay = (action, more) => button(`do-${action}`, action, () => act(action, ways.value), more);
  const callingOn = onWay('calling-on');
  ways.onchange = () => { callingOn.disabled = !offer.ways[ways.selectedIndex].callingOn; };
  if (offer.ways.length === 0) return [];
  ways.onchange();
  return [
    ways,
    onWay('train', { class: 'primary' }),
    onWay('route'),
    offer.ways.some((way) => way.callingOn) && callingOn,
    button('do-cancel', 'cancel', () => act('cancel')),
    button('do-reverse', 'reverse', () => act('reverse')),
  ];
}

const WRONG = 'fault logic';

/** The switches of the faults, by post or by kind. */
function faults(offer, act) {
  const rows = new Map();
  const buttons = offer.faults.filter((fault) => fault !== WRONG).map((fault) => {
    const element = fault.replace(/^fault /, '');
    const [kind, name, number] = element.split(' ');
    const onPost = kind === 'lamp' || kind === 'sound';
    const row = onPost ? say('equipment.post', name) : say(kind === 'link' ? 'simulation.cut' : 'simulation.other');
    const label = onPost
      ? say(`equipment.${kind}`, number)
      : say(kind === 'link' ? `peer.${name}` : ['simulation.fault', kind, number].filter(Boolean).join('-'), name);
    const flip = (event) => act(event.currentTarget.getAttribute('aria-pressed') === 'true' ? 'mend' : 'break', fault);
    const spoken = onPost || kind === 'link' ? `${say('simulation.break')}: ${sayName(element)}` : null;
    const toggle = html('button', { type: 'button', class: 'fault', 'data-fault': fault, 'aria-label': spoken, click: flip }, label);
    rows.set(row, [...(rows.get(row) ?? []), toggle]);
    return toggle;
  });
  const list = html('dl', { class: 'rows' }, [...rows].map(([row, toggles]) => [html('dt', {}, row), html('dd', { class: 'chips' }, toggles)]));
  return { list, buttons };
}

/** Gives the maker of the controls' card. */
export async function load() {
  const offer = await get('/panel/simulation');
  return (station, page) => {
    const answer = html('p', { id: 'simulation-answer', class: 'answer', role: 'status' });
    async function act(action, subject = '') {
      setChip(answer, 'plain', '');
      await post('/panel/simulation', { action, subject }).catch((error) => setChip(answer, 'bad', sayError(error)));
    }

    const speeds = offer.speeds.map((speed) =>
      html('button', { type: 'button', 'data-speed': speed, click: () => act('speed', speed) }, speed ? `${speed}×` : say('simulation.pause')));
    const automatic = button('automatic', 'automatic', () => act('automatic', page.state()?.simulation.automatic ? 'off' : 'on'), { class: 'switch' });
    const broken = faults(offer, act);
    const isWrong = () => Boolean(page.state()?.simulation.broken.includes(WRONG));
    const wrong = button('wrong', 'wrong', () => act(isWrong() ? 'mend' : 'break', WRONG), { class: 'switch' });
    const controls = html('fieldset', { 'aria-labelledby': 'simulation-title' },
      html('div', { class: 'toolbar' },
        html('h2', { id: 'simulation-title' }, say('simulation.title')),
        traffic(offer, act),
        button('do-radio', 'radio', () => act('radio'), { class: 'primary' })),
      html('div', { class: 'toolbar' },
        html('details', { id: 'breakables' }, html('summary', {}, say('simulation.break-title')), broken.list),
        html('span', { class: 'segments', role: 'group', 'aria-label': say('simulation.speed'), title: say('simulation.speed') }, speeds),
        automatic,
        offer.faults.includes(WRONG) && wrong,
        html('a', { id: 'save', href: '/panel/simulation/scenario', download: true }, say('simulation.save')),
        offer.tableToSave && html('a', { href: '/panel/simulation/table', download: true }, say('simulation.save-table', offer.tableToSave))));
    byId('simulation')?.remove();
    byId('intro').after(html('section', { id: 'simulation', class: 'card', 'aria-labelledby': 'simulation-title' }, controls, answer));

    const showNeighbours = neighbours(station.plan);

    return (shown) => {
      showNeighbours(shown);
      const simulation = page.state()?.simulation;
      controls.disabled = shown.mode !== 'live' || !shown.field;
      setAttribute(automatic, 'aria-pressed', Boolean(simulation?.automatic));
      setAttribute(wrong, 'aria-pressed', isWrong());
      speeds.forEach((each) => setAttribute(each, 'aria-pressed', Number(each.dataset.speed) === simulation?.speed));
      broken.buttons.forEach((each) => setAttribute(each, 'aria-pressed', Boolean(simulation?.broken.includes(each.dataset.fault))));
    };
  };
}
