// Czech and English. The words are in cs.json and en.json, under the same keys.

const books = new Map();
let language = 'en';

export const currentLanguage = () => language;

export async function loadWords() {
  for (const code of ['cs', 'en']) {
    books.set(code, new Map(Object.entries(await (await fetch(`/panel/files/${code}.json`)).json())));
  }
  const wanted = localStorage.getItem('language') ?? navigator.language;
  useLanguage(/^(cs|sk)/.test(wanted) ? 'cs' : 'en');
}

export function useLanguage(code) {
  language = code;
  document.documentElement.lang = code;
  document.querySelectorAll('[data-word]').forEach((element) => { element.textContent = say(element.dataset.word); });
  document.querySelectorAll('[data-label]').forEach((element) => {
    element.setAttribute('aria-label', say(element.dataset.label));
    if (element.matches('button, input')) element.title = say(element.dataset.label);
  });
}

const known = (key) => books.get(language).get(key);
const filled = (text, values) => text.replace(/\{(\d)\}/g, (_, place) => values[place]);

export const say = (key, ...values) => filled(known(key) ?? key, values);

/** An input's or output's kind is the first word of its name: `section 2K` is a `section`. */
export const kindOf = (name) => name.split(' ')[0];

/** Such as "lamp P1 2" or "link szz", for people. */
export function sayName(name) {
  const [kind, ...rest] = name.split(' ');
  return known(`name.${name}`) ?? (known(`name.${kind}`) ? say(`name.${kind}`, ...rest) : name);
}

export const sayValue = (name, value) => known(`value.${kindOf(name)}.${value}`) ?? known(`value.${value}`) ?? value;

/** The side of a post is in the designer's own words. Only the usual ones are translated. */
export function saySide(side) {
  const usual = /^(building|platform)( \S+)?$/.exec(side);
  return usual ? say(`side.${usual[1]}`) + (usual[2] ?? '') : side;
}

export const sayWay = (way) => way.replace(/ (odd|even)$/, (_, direction) => ` (${say(`direction.${direction}`)})`);

function saySubject({ why, subject }) {
  if (why === 'element-broken') return sayName(subject);
  if (why.endsWith('link-silent') || /^guard-(unheard|ignored|unknown|misses-commands)$/.test(why)) return say(`peer.${subject}`);
  return why === 'departure' ? sayWay(subject) : subject;
}

/** A reason without its rule. Both languages are the controller's own sentences, unless en.json has a plainer one. */
export function sayReason(reason) {
  const words = reason.why && known(`reason.${reason.why}`);
  const text = words ? filled(words, [saySubject(reason)]) : (language === 'cs' ? reason.cs : reason.text).replace(/ \([\w.]+\)$/, '');
  return text[0].toUpperCase() + text.slice(1);
}

export const sayError = (error) => known(`error.${error.code}`) ?? error.message;

const locale = () => (language === 'cs' ? 'cs-CZ' : 'en-GB');

export const sayTime = (utc) => new Date(utc).toLocaleTimeString(locale());

export const sayMoment = (utc) =>
  `${new Date(utc).toLocaleDateString(locale())} ${new Date(utc).toLocaleTimeString(locale(), { timeZoneName: 'short' })}`;

export const sayKm = (km) => km.toLocaleString(locale(), { minimumFractionDigits: 3, useGrouping: false });
