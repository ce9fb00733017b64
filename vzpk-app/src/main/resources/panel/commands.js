// The operator's commands. The controller judges each, and says what a documented one would override (K5).

import { byId, html, setChildren, setChip, setText } from './dom.js';
import { post } from './server.js';
import { reasonItem } from './why.js';
import { say, sayError, sayReason, sayTime } from './words.js';

const DOCUMENTED = ['NUP', 'NOT', 'VOP>', 'ENTRY'];

const verbOf = (command) => command.split(' ')[0];

function choice(id, label, options) {
  const select = html('select', { id }, options.map(([value, text]) => html('option', { value }, text)));
  return [select, html('label', {}, html('span', {}, label), select)];
}

function desk(crossing, give, refuse) {
  const [track, trackField] = choice('track', say('commands.track'), crossing.tracks.map(({ name }) => [name, name]));
  const directions = ['', 'odd', 'even'].map((each) => [each, say(`direction.${each || 'both'}`)]);
  const [direction, directionField] = choice('direction', say('commands.direction'), directions);
  const [route, routeField] = choice('entry', say('commands.route'), crossing.arrivals.map((name) => [name, name]));
  const offered = (verb) => crossing.commands.includes(verb);
  const button = (verb, act = () => give(verb)) => offered(verb) &&
    html('button', { type: 'button', class: DOCUMENTED.includes(verb) && 'documented', 'data-command': verb, click: act },
      html('b', {}, verb), ' ', html('span', {}, say(`command.${verb}`)));
  return [
    ['UZ', 'ZUZ', 'NOT', 'ZNOT'].map((verb) => button(verb)),
    trackField,
    directionField,
    button('NUP', () => give(`NUP ${track.value} ${direction.value}`.trim())),
    button('DEPART', () => (direction.value ? give(`DEPART ${track.value} ${direction.value}`) : refuse(say('commands.needs-direction')))),
    ['VOP>', 'VOP<'].map((verb) => button(verb, () => give(`${verb} ${track.value}`))),
    offered('ENTRY') && [routeField, button('ENTRY', () => give(`ENTRY ${route.value}`))],
  ].flat(2).filter(Boolean);
}

function overridden(command, [, ...lines], again, operator) {
  const items = lines.map((line) => (line.permit ? html('li', {}, say('confirm.permit', line.permit)) : reasonItem(line)));
  return [
    again && html('p', { class: 'answer', 'data-tone': 'warn' }, say('confirm.again')),
    html('p', { class: 'warning' }, say(`confirm.${verbOf(command)}`)),
    html('div', { class: 'group', 'data-tone': 'warn' },
      html('h3', {}, say(items.length ? 'confirm.overrides' : 'confirm.nothing')), html('ul', {}, items)),
    html('p', { class: 'quiet' }, say('confirm.recorded', operator)),
  ];
}

export function commands({ crossing, access }, page) {
  const dialog = byId('confirmation');
  let busy = false;
  const answer = (tone, text) => setChip(byId('answer'), tone, text);

  function ask(command, reply, again) {
    setText(byId('confirmation-title'), `${crossing.name}: ${command}`);
    setChildren(byId('confirmation-body'), overridden(command, reply.overrides, again, page.session.name()));
    setText(byId('confirm'), say('confirm.button', verbOf(command)));
    byId('confirm').onclick = () => {
      dialog.close();
      give(command, reply.confirmation);
    };
    dialog.showModal();
    byId('dismiss').focus();
  }

  async function give(command, confirmation = '') {
    const state = page.state();
    if (busy || !state) return;
    busy = true;
    answer('plain', '');
    const heading = `${sayTime(state.utc)} ${command}:`;
    try {
      const reply = await post('/panel/command', { crossing: crossing.name, command, confirmation, stamp: state.stamp }, page.session.token());
      if (reply.answer === 'confirm') ask(command, reply, confirmation !== '');
      else if (reply.unrecorded) answer('warn', `${heading} ${say('commands.unrecorded', reply.number)}`);
      else if (reply.answer === 'accepted') answer('good', `${heading} ${say(reply.number ? 'commands.documented-as' : 'commands.accepted', reply.number)}`);
      else answer('bad', `${heading} ${say('commands.refused')} ${sayReason(reply.reason)}${reply.reason.rule ? ` (${reply.reason.rule})` : ''}.`);
    } catch (error) {
      if (error.code === 'signed-out') page.session.end();
      answer('bad', `${heading} ${sayError(error)}`);
    } finally {
      busy = false;
    }
  }

  // 5.3: the heading of a crossing's menu is its designation.
  setText(byId('commands-title'), say('commands.title', crossing.name));
  byId('desk').replaceChildren(...desk(crossing, give, (text) => answer('warn', text)));
  byId('dismiss').onclick = () => dialog.close();
  answer('plain', '');

  return (shown) => {
    const allowed = Boolean(page.session.name());
    const usable = allowed && shown.mode === 'live';
    const note = allowed ? (usable ? 'commands.hint' : 'commands.not-live') : (access === 'operators' ? 'commands.sign-in' : 'commands.read-only');
    byId('desk').disabled = !usable;
    if (!usable && dialog.open) dialog.close();
    setText(byId('desk-note'), say(note));
    setText(byId('documented'), shown.documented === undefined ? '' : say('commands.count', shown.documented));
    page.session.render();
  };
}
