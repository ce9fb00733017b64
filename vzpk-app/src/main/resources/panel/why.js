// In plain words, why the crossing gives what it gives.

import { byId, html, setChildren } from './dom.js';
import { say, sayReason, sayWay } from './words.js';

/** A reason with its rule, as an item of a list. */
export const reasonItem = (reason, prefix = '') =>
  html('li', {}, html('span', {}, prefix, sayReason(reason)), reason.rule && html('small', { class: 'rule', title: say('why.rule') }, reason.rule));

export const group = (id, tone, heading, items) =>
  html('div', { class: 'group', id, 'data-tone': tone }, html('h3', {}, heading), items.length > 0 && html('ul', {}, items));

function permits(crossing, shown) {
  const on = crossing.movements.filter((name) => shown.output(`permit ${name}`) === 'on');
  const items = [
    ...on.map((name) => html('li', {}, html('span', {}, `${name}: ${say('why.permit-on')}`))),
    ...crossing.movements.flatMap((name) => shown.reasons(`withheld ${name}`).map((reason) => reasonItem(reason, `${say('why.permit-off', name)} `))),
  ];
  if (items.length > 0) return group('permits', 'plain', say('why.permits'), items);
  return group('permits', 'plain', say(shown.output('health') === 'failure' ? 'why.no-permit-failure' : 'why.no-permit'), []);
}

function duration(millis) {
  const seconds = Math.ceil(millis / 1_000);
  return seconds < 100 ? `${seconds} s` : `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
}

export function why({ crossing }) {
  return (shown) => {
    if (shown.mode === 'none') {
      setChildren(byId('reasons'), html('p', { class: 'quiet' }, say('nothing-known')));
      setChildren(byId('timers'));
      return;
    }
    const items = (list) => shown.reasons(list).map((reason) => reasonItem(reason));
    const listed = (list, tone) => items(list).length > 0 && group(list, tone, say(`why.${list}`), items(list));
    const announced = crossing.arrivals.filter((name) => shown.output(`announce ${name}`) === 'on');
    setChildren(byId('reasons'),
      listed('causes', 'bad') || group('causes', 'plain', say('why.no-cause'), []),
      listed('interrupted', 'warn'),
      listed('volno-withheld', 'plain') || (shown.output('aspect') === 'volno' && group('volno-withheld', 'good', say('why.volno'), [])),
      permits(crossing, shown),
      listed('modes', 'warn'),
      announced.length > 0 && group('announced', 'plain', say('why.announced', announced.join(', ')), []),
      shown.output('long-warning') === 'on' && group('long-warning', 'warn', say('why.long'), []));
    const timers = shown.timers.map((timer) =>
      html('li', { 'data-timer': timer.kind }, html('span', {}, say(`timer.${timer.kind}`, sayWay(timer.subject))), html('b', {}, duration(timer.leftMillis))));
    setChildren(byId('timers'), timers.length > 0 && group(null, 'timer', say('why.timers'), timers));
  };
}
