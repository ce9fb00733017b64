// Builds elements. Every text becomes a text node, so a name from a table can never be markup.

export const byId = (id) => document.getElementById(id);

function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') element.addEventListener(name, value);
    else if (value !== false && value != null) element.setAttribute(name, value === true ? '' : value);
  }
  element.append(...children.flat(Infinity).filter((child) => child !== false && child != null));
  return element;
}

/** An HTML element. An attribute that is a function listens to the event of that name. */
export const html = (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children);

export const svg = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);

/** The setters below leave an unchanged value alone, or a screen reader would repeat it five times a second. */
export function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

export function setAttribute(element, name, value) {
  if (element.getAttribute(name) !== String(value)) element.setAttribute(name, value);
}

export function setChildren(element, ...children) {
  const next = [...fill(document.createDocumentFragment(), {}, children).childNodes];
  const old = [...element.childNodes];
  next.forEach((node, i) => {
    if (!old[i]) element.append(node);
    else if (!old[i].isEqualNode(node)) old[i].replaceWith(node);
  });
  old.slice(next.length).forEach((node) => node.remove());
}

/** Each tone has a sign, so that none is told by its colour alone. */
const SIGNS = { good: '✓', warn: '!', bad: '✕', unknown: '?', plain: '·' };

export const signed = (tone, text) => [html('b', { 'aria-hidden': 'true' }, SIGNS[tone]), ' ', text];

export function setChip(element, tone, text) {
  setAttribute(element, 'data-tone', tone);
  setChildren(element, text ? signed(tone, text) : []);
}

const ruler = document.createElement('canvas').getContext('2d');

/** The width of a text in the drawings' font. */
export function measure(text) {
  ruler.font = `bold 12px ${getComputedStyle(document.documentElement).getPropertyValue('--mono')}`;
  return Math.ceil(ruler.measureText(text).width);
}

/** A text cut to a width. */
export function shortened(text, width) {
  const letters = [...text];
  if (measure(text) <= width) return text;
  letters.length = Math.min(letters.length, Math.ceil(width / 4));
  while (letters.length > 1 && measure(`${letters.join('')}…`) > width) letters.pop();
  return `${letters.join('')}…`;
}
