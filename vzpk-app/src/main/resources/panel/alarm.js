// 3.18: the text and the sound for a Stůj of over five minutes, at any crossing of the station; and the text for a veto.
// Both stay live while the past is shown.

import { byId, setText } from './dom.js';
import { hold, isUnlocked, unlock } from './sound.js';
import { say } from './words.js';

const acknowledged = new Set();

// Any use of the page lets a later alarm be heard. On the alarm's own button, that is all that the first click does.
for (const type of ['click', 'keydown']) {
  document.addEventListener(type, (event) => event.target !== byId('alarm-button') && unlock());
}

export function alarm(station, page) {
  let ringing = [];
  const button = byId('alarm-button');
  button.onclick = () => {
    if (isUnlocked()) ringing.forEach((name) => acknowledged.add(name));
    unlock();
    page.render();
  };

  return (shown) => {
    const crossings = Object.entries(page.state()?.crossings ?? {});
    const long = crossings.filter(([, crossing]) => crossing['long-warning'] === 'on').map(([name]) => name);
    crossings.filter(([name]) => !long.includes(name)).forEach(([name]) => acknowledged.delete(name));
    ringing = long.filter((name) => !acknowledged.has(name));

    byId('alarm').hidden = long.length === 0;
    button.hidden = ringing.length === 0;
    setText(byId('alarm-text'), long.length ? say('alarm.text', long.join(', ')) : '');
    setText(button, say(isUnlocked() ? 'alarm.silence' : 'alarm.enable'));
    hold('alarm', ringing.length ? page.leftMillis() : 0);

    const guards = [['veto', 'alarm.veto'], ['silent', 'alarm.guard-silent']].flatMap(([state, word]) => {
      const names = crossings.filter(([, crossing]) => crossing.guard === state).map(([name]) => name);
      return names.length ? [say(word, names.join(', '))] : [];
    });
    byId('veto').hidden = guards.length === 0;
    setText(byId('veto-text'), guards.join(' '));

    const mark = long.length || guards.length ? '⚠ ' : '';
    const title = `${mark}${station.crossing.name} · ${station.crossing.station}${shown.mode === 'none' ? ' ?' : ''}`;
    if (document.title !== title) document.title = title;
  };
}
