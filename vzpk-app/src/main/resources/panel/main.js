// Wires the page: it follows the live state, chooses what is shown, and hands that to each card.

import { alarm } from './alarm.js';
import { commands } from './commands.js';
import { byId, html, setAttribute, setChildren, setChip, setText } from './dom.js';
import { equipment } from './equipment.js';
import { history } from './history.js';
import { follow } from './live.js';
import { relief } from './relief.js';
import { get } from './server.js';
import { session } from './session.js';
import { NOTHING, view } from './view.js';
import { walker } from './walker.js';
import { why } from './why.js';
import { currentLanguage, loadWords, say, sayError, sayKm, sayMoment, sayTime, useLanguage } from './words.js';

const RETRY_MILLIS = 2_000;

let station;
let state = null;
let everHeard = false;
let validUntil = 0;
let past = null;
let cards = [];
const makers = [relief, walker, why, equipment, commands, alarm];

/** What the cards may ask of the page. */
const page = {
  /** The live state, or null if there is none that holds. */
  state: () => state,
  leftMillis: () => validUntil - performance.now(),
  render,
};

function build() {
  const { crossing, names } = station;
  setText(byId('title'), `${crossing.name} · ${crossing.station}`);
  setText(byId('subtitle'), say('header.subtitle', crossing.line, sayKm(crossing.km), crossing.kind));
  setText(byId('fingerprint'), say('footer.table', crossing.fingerprint));
  setText(byId('language'), say('header.other-language'));
  byId('language').lang = currentLanguage() === 'cs' ? 'en' : 'cs';
  setChildren(byId('crossings'), names.map((name) => html('option', { selected: name === crossing.name }, name)));
  byId('crossings').hidden = names.length < 2;
  cards = makers.map((make) => make(station, page));
  render();
}

function notice(moment) {
  if (!state) return say(everHeard ? 'notice.lost' : 'notice.connecting');
  if (moment) return `${say('notice.past', sayMoment(moment.utc))} ${moment.doubt ? say(`doubt.${moment.doubt}`) : ''}`;
  return state.running ? '' : say('notice.stopped');
}

function showNotice(text, isPast) {
  byId('notice').hidden = !text;
  byId('notice-now').hidden = !isPast;
  setAttribute(byId('notice'), 'data-tone', isPast ? 'past' : 'bad');
  setText(byId('notice-text'), text);
}

function render() {
  const moment = state && past.moment();
  let shown = NOTHING;
  if (moment) shown = moment.inputs ? view('past', moment) : NOTHING;
  else if (state?.running) shown = view('live', state);

  setAttribute(document.body, 'data-mode', shown.mode);
  showNotice(notice(moment), Boolean(moment));
  if (!state) setChip(byId('connection'), 'bad', say('connection.lost'));
  else if (moment) setChip(byId('connection'), 'warn', say('connection.past'));
  else setChip(byId('connection'), state.running ? 'good' : 'bad', say(state.running ? 'connection.live' : 'connection.stopped'));
  setText(byId('clock'), state ? sayTime(state.utc) : '--:--:--');
  cards.forEach((card) => card(shown));
  past.render();
}

let simulated = false;

/** Only a demo's server has this module, or the routes that it uses. */
async function addSimulation() {
  simulated = true;
  const module = await import('/panel/simulation/files/simulation.js');
  const make = await module.load();
  makers.push(make);
  cards.push(make(station, page));
}

function take(next, leftMillis = 0) {
  // After a restart the tables may be others, and the drawing with them.
  const restarted = next && next.run !== station.run;
  if (restarted) location.reload();
  state = restarted ? null : next;
  everHeard ||= Boolean(state);
  validUntil = performance.now() + leftMillis;
  if (state?.simulation && !simulated) addSimulation();
  render();
}

async function start() {
  const chosen = new URLSearchParams(location.search).get('crossing');
  try {
    station = await get('/panel/station', chosen ? { crossing: chosen } : {});
  } catch (error) {
    showNotice(sayError(error), false);
    setTimeout(start, RETRY_MILLIS);
    return;
  }
  past = history(station, page);
  page.session = session(station, page);
  byId('crossings').onchange = (event) => location.assign(`/?${new URLSearchParams({ crossing: event.target.value })}`);
  byId('language').onclick = () => {
    const other = currentLanguage() === 'cs' ? 'en' : 'cs';
    localStorage.setItem('language', other);
    useLanguage(other);
    build();
  };
  build();
  follow(station.crossing.name, take);
}

await loadWords();
await start();
