// The crossing as a pedestrian meets it.

import { byId, setAttribute, setText } from './dom.js';
import { scene } from './scene.js';
import { hold, unlock } from './sound.js';
import { aspectIn, isBroken, numbered } from './view.js';
import { say, sayValue } from './words.js';

let listening = false;

/** `up`, `lowering`, `down`, `raising` or `unknown`. */
function position(name, shown) {
  const boom = shown.input(`barrier ${name}`);
  if (boom === 'unknown') return shown.field?.barriers ?? 'unknown';
  if (boom !== 'between') return boom;
  return shown.input('drive') === 'down' ? 'lowering' : 'raising';
}

function isLit(post, aspect, shown) {
  const working = shown.field ? shown.field[`light ${post.name}`] === 'on' : numbered('lamp', post, post.lamps).some((lamp) => !isBroken(shown, lamp));
  return aspect === 'stuj' && working;
}

function isSounding(post, aspect, shown, down) {
  if (aspect !== 'stuj' && aspect !== 'volno') return false;
  if (shown.field) return shown.field[`sound ${post.name}`] === 'on';
  const hushed = aspect === 'stuj' && (post.stujSound === 'never' || (post.stujSound === 'until-down' && down));
  return !hushed && numbered('sound', post, post.sounds).some((source) => !isBroken(shown, source));
}

export function walker({ crossing }, page) {
  const { element, posts, barriers } = scene(crossing);
  element.style.setProperty('--flash', `${60 / crossing.flashesPerMinute}s`);
  byId('scene').replaceChildren(element);
  byId('sound').onclick = () => {
    listening = !listening;
    unlock();
    page.render();
  };

  return (shown) => {
    const aspect = aspectIn(shown);
    const positions = crossing.barriers.map((name) => position(name, shown));
    const lit = crossing.posts.map((post) => isLit(post, aspect, shown));
    const sounding = crossing.posts.map((post) => isSounding(post, aspect, shown, positions.every((each) => each === 'down')));
    const occupied = crossing.tracks.some((track) => shown.input(`section ${track.section}`) === 'occupied');

    posts.forEach((post, i) => {
      setAttribute(post, 'data-lit', lit[i]);
      setAttribute(post, 'data-sound', sounding[i] ? aspect : 'off');
    });
    barriers.forEach((barrier, i) => {
      const seconds = { lowering: crossing.loweringSeconds, raising: crossing.raisingSeconds }[positions[i]] ?? 0;
      barrier.style.setProperty('--travel', `${seconds / Math.max(1, shown.speed)}s`);
      setAttribute(barrier, 'data-position', positions[i]);
    });
    setAttribute(element, 'data-aspect', aspect);
    setAttribute(element, 'data-train', occupied);
    setAttribute(element, 'data-still', shown.mode !== 'live' || shown.speed === 0);

    const dark = aspect === 'stuj' ? crossing.posts.filter((_, i) => !lit[i]).map((post) => post.name) : [];
    const sentences = [
      say(aspect === 'unknown' && shown.mode !== 'none' ? 'walker.field-silent' : `walker.${aspect}`),
      dark.length > 0 && say('walker.dark', dark.join(', ')),
      positions.length > 0 && aspect === 'stuj' && say('walker.barriers', [...new Set(positions)].map((each) => sayValue('barrier', each)).join(', ')),
    ].filter(Boolean).join(' ');
    setAttribute(byId('aspect'), 'data-aspect', aspect);
    setText(byId('aspect-word'), say(`aspect.${aspect}`));
    setText(byId('aspect-text'), sentences);
    setAttribute(element, 'aria-label', `${say(`aspect.${aspect}`)}. ${sentences}${occupied ? ` ${say('walker.train')}` : ''}`);

    setText(byId('sound'), say(listening ? 'walker.mute' : 'walker.listen'));
    const heard = listening && shown.mode === 'live' && sounding.includes(true);
    ['stuj', 'volno'].forEach((name) => hold(name, heard && aspect === name ? page.leftMillis() : 0));
  };
}
