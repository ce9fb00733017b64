// The health, its faults, and the state of each element and link.

import { byId, html, setChildren, setChip, signed } from './dom.js';
import { isBroken, numbered } from './view.js';
import { group, reasonItem } from './why.js';
import { kindOf, say, sayName, sayValue } from './words.js';

const TONES = {
  ready: 'good', emergency: 'warn', failure: 'bad', unknown: 'unknown',
  ok: 'good', broken: 'bad', failed: 'bad', 'link.up': 'good', 'link.down': 'bad',
  'recorder-failing.no': 'good', 'recorder-failing.yes': 'bad', 'veto.no': 'good', 'veto.yes': 'bad',
  'box.stuj': 'warn', 'box.volno': 'warn', unstaffed: 'warn',
};

/** A sound element needs no word beside its sign, except for a screen reader. */
function chip(input, label, value, faulty = false) {
  const tone = faulty ? 'bad' : (TONES[`${kindOf(input)}.${value}`] ?? TONES[value] ?? 'plain');
  const words = sayValue(input, value) + (faulty ? `, ${say('equipment.faulty')}` : '');
  const terse = tone === 'good' || tone === 'unknown' || value === 'untested';
  return html('span', { class: 'chip', 'data-tone': tone, 'data-input': input, title: `${sayName(input)}: ${words}` },
    signed(tone, label), html('span', { class: terse && 'spoken' }, `: ${words}`));
}

export function equipment({ crossing }) {
  return (shown) => {
    const health = shown.output('health');
    const faults = shown.reasons('faults');
    const plain = (input, label = sayName(input)) => chip(input, label, shown.input(input));
    const part = (input) => {
      const heard = shown.input('link field') === 'up';
      const value = isBroken(shown, input) ? 'broken' : heard ? shown.input(input) : 'unknown';
      return chip(input, say(`equipment.${kindOf(input)}`, input.split(' ').at(-1)), value);
    };
    const watched = (kind) => (name) =>
      chip(`${kind} ${name}`, name, shown.input(`${kind} ${name}`),
        faults.some((fault) => fault.subject === name && fault.why.startsWith(`${kind}-`)));

    const rows = [
      ...crossing.posts.map((post) =>
        [say('equipment.post', post.name), [...numbered('lamp', post, post.lamps), ...numbered('sound', post, post.sounds)].map(part)]),
      [say('equipment.barriers'), crossing.barriers.map(watched('barrier'))],
      [say('equipment.prejezdniky'), crossing.prejezdniky.map(watched('prejezdnik'))],
      [say('equipment.receivers'), crossing.receivers.map((name) => plain(`receiver ${name}`, name))],
      [say('equipment.links'), crossing.links.map((peer) => plain(`link ${peer}`, say(`peer.${peer}`)))],
      [say('equipment.guard'), crossing.guarded ? [plain('veto')] : []],
      [say('equipment.others'), [
        'szz', 'storage', 'recorder-failing', crossing.links.includes('info') && 'info', crossing.interlocked && 'station', crossing.testBox && 'box',
      ].filter(Boolean).map((input) => plain(input))],
    ];
    setChip(byId('health'), TONES[health], sayValue('health', health));
    setChildren(byId('faults'), faults.length > 0 && group(null, TONES[health], say(`equipment.${health}`), faults.map((fault) => reasonItem(fault))));
    setChildren(byId('elements'),
      rows.filter(([, chips]) => chips.length > 0).map(([title, chips]) => [html('dt', {}, title), html('dd', { class: 'chips' }, chips)]));
  };
}
