// The running diagram, and the slider that turns the whole page back to a recorded moment.

import { diagram, LABELS, MARGIN } from './diagram.js';
import { byId, html, setAttribute, setChildren, setText } from './dom.js';
import { get } from './server.js';
import { Trace } from './trace.js';
import { currentLanguage, say, sayError, sayMoment, sayReason, sayTime, sayValue } from './words.js';

const MINUTES = [2, 10, 60, 1_440];
const READ_MILLIS = 1_000;
const MOST_EVENTS = 9;

/** A line for the list of events, or nothing for a change that only the diagram shows. */
function sayEvent({ kind, name, value, operator, reason, values }) {
  if (kind === 'output' && name === 'field-aspect') return say('event.aspect', sayValue(name, value));
  if (kind === 'command' && value !== 'confirm') return say(`event.${value}`, name.replace(/^command /, '') + (operator ? ` (${operator})` : ''));
  if (kind === 'fault') return say(`event.fault-${value}`, sayReason(reason));
  if (kind === 'radio' || kind === 'gap' || (kind === 'start' && values)) return say(`event.${kind}`, value);
  return null;
}

export function history(station, page) {
  const name = station.crossing.name;
  const slider = byId('slider');
  let span = MINUTES[0] * 60_000;
  let end = null; // The right edge of the window; null while it follows the present.
  let at = null;
  let moment = null;
  let trace = null;
  let trouble = null;
  let reading = false;
  let asking = false;
  let drawn = '';

  const edge = () => end ?? (trace?.complete ? trace.until : page.state()?.utc);

  async function read() {
    if (reading || !page.state()) return;
    const to = end ?? page.state().utc;
    const from = Math.max(0, to - span);
    const fits = trace && trace.from <= from + READ_MILLIS && trace.from >= from - 4 * span;
    if (fits && (trace.isFull || trace.until >= to + READ_MILLIS)) return;
    const next = fits ? trace : new Trace(name, from);
    reading = true;
    try {
      await next.readOn();
      [trace, trouble] = [next, null];
    } catch (error) {
      trouble = error;
    }
    reading = false;
    render();
  }

  /** Only the latest wish is asked for, however fast the slider moves. */
  async function fetchMoment() {
    if (asking || at === null || moment?.utc === at) return;
    const wanted = at;
    asking = true;
    const answer = await get('/panel/moment', { crossing: name, at: wanted }).catch(() => ({ utc: wanted, doubt: 'unreadable' }));
    asking = false;
    if (at !== null) moment = answer;
    page.render();
    fetchMoment();
  }

  function goTo(time) {
    if (!page.state()) return;
    end ??= edge();
    at = Math.max(0, Math.min(Math.round(time), page.state().utc));
    if (at > end || at < end - span) end = Math.min(at + span / 2, page.state().utc);
    moment ??= { utc: at - 1, doubt: 'loading' };
    fetchMoment();
    read();
    page.render();
  }

  function goLive() {
    [end, at, moment] = [null, null, null];
    read();
    page.render();
  }

  /** With no change left in what has been read, it moves on by half a window. */
  function skip(direction) {
    const now = at ?? edge();
    const times = (trace?.changes ?? []).filter((change) => change.kind !== 'checkpoint').map((change) => change.at);
    goTo((direction < 0 ? times.findLast((time) => time < now) : times.find((time) => time > now)) ?? now + (direction * span) / 2);
  }

  function events(from, to) {
    const told = (trace?.changes ?? []).filter((change) => change.at >= from && change.at <= (at ?? to) && sayEvent(change));
    return told.slice(-MOST_EVENTS).reverse().map((change) =>
      html('li', { 'data-at': change.at }, html('time', {}, sayTime(change.at)), ' ', sayEvent(change)));
  }

  function render() {
    const to = edge();
    const width = byId('diagram').clientWidth;
    const key = [to, at, span, width, trace?.from, trace?.until, trace?.changes.length, trouble?.code, currentLanguage()].join();
    if (to === undefined || key === drawn) return;
    drawn = key;
    const from = to - span;
    byId('diagram').replaceChildren(diagram(trace?.spans(from, to) ?? new Map(), station, { from, to, at }, width));
    setChildren(byId('events'), events(from, to));
    setChildren(byId('span'), MINUTES.map((minutes) => html('option', { value: minutes }, say(`history.span-${minutes}`))));
    byId('span').value = span / 60_000;
    setText(byId('history-note'), trouble ? sayError(trouble) : say(trace?.isFull ? 'history.full' : 'history.hint'));
    Object.assign(slider, { min: 0, max: span, step: span / 600, value: at === null ? span : at - from });
    setAttribute(slider, 'aria-valuetext', at === null ? say('connection.live') : sayMoment(at));
    byId('now').disabled = byId('next').disabled = at === null;
  }

  byId('rewind').style.setProperty('--labels', `${LABELS}px`);
  byId('rewind').style.setProperty('--margin', `${MARGIN}px`);
  slider.oninput = () => goTo(edge() - span + slider.valueAsNumber);
  byId('span').onchange = (event) => {
    span = Number(event.target.value) * 60_000;
    if (at === null) goLive();
    else goTo(at);
  };
  byId('moment').onchange = (event) => event.target.value && goTo(new Date(event.target.value).getTime());
  byId('previous').onclick = () => skip(-1);
  byId('next').onclick = () => skip(1);
  byId('now').onclick = byId('notice-now').onclick = goLive;
  setInterval(read, READ_MILLIS);

  return { moment: () => moment, render };
}
