// The short signs that follow a name in the station's drawing.
//
// A row puts the input `KIND NAME` beside the element of that name, if the table has such an input. The label
// gets room for the longest sign, and tells the value to screen readers in the words of `name.KIND` and
// `value.KIND.VALUE` in cs.json and en.json.

import { measure } from './dom.js';

const MARKS = [
  { on: 'section', kind: 'section', signs: { unknown: '?' } },
  { on: 'section', kind: 'code-rate', signs: { 0.9: '~0.9', 1.8: '~1.8', 3.6: '~3.6', 5.4: '~5.4' } },
  { on: 'signal', kind: 'signal', signs: { 'calling-on': 'PN', unknown: '?' } },
  { on: 'signal', kind: 'prejezdnik', signs: { unknown: '?' } },
  { on: 'point', kind: 'point', signs: { plus: '+', minus: '−', unknown: '?' } },
  { on: 'derailer', kind: 'derailer', signs: { on: '▲', off: '▽!', unknown: '?' } },
];

export const marksOn = (on, name, inputs) =>
  MARKS.filter((mark) => mark.on === on).map((mark) => ({ ...mark, input: `${mark.kind} ${name}` })).filter((mark) => inputs.has(mark.input));

export const widthOfMarks = (marks) =>
  marks.reduce((sum, mark) => sum + Math.max(...Object.values(mark.signs).map((sign) => measure(` ${sign}`))), 0);

/** A label with its present signs. */
export const marked = (element, shown) =>
  [element.name, ...element.marks.map((mark) => mark.signs[shown.input(mark.input)])].filter(Boolean).join(' ');
