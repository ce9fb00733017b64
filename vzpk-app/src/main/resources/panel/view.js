// What the cards are drawn from: the live state, a past moment, or nothing.

/** Everything reads as unknown. */
export const NOTHING = view('none', {});

/** `mode` is `live`, `past` or `none`. */
export function view(mode, state) {
  const word = (words) => (name) => (words && Object.hasOwn(words, name) ? words[name] : 'unknown');
  return {
    mode,
    // Only a demo knows of its interlocking's markers and cab code.
    input: word({ ...state.simulation?.neighbours, ...state.inputs }),
    output: word(state.outputs),
    reasons: (list) => state.reasons?.[list] ?? [],
    timers: state.timers ?? [],
    crossings: state.crossings ?? {},
    documented: state.documented,
    // Only a demo knows what its equipment gives while the field's link is cut.
    field: state.simulation?.field.aspect ? state.simulation.field : null,
    speed: state.simulation?.speed ?? 1,
  };
}

/** What a person is given. It is Volno only while the controller and the field both say so. */
export function aspectOf(ordered, reported) {
  if (reported === 'volno') return ordered;
  return reported === 'stuj' || reported === 'idle' ? reported : 'unknown';
}

export const aspectIn = (shown) => aspectOf(shown.output('aspect'), shown.field?.aspect ?? shown.output('field-aspect'));

/** A fault outlasts the current that showed it, so the list of faults is asked, and not only the input. */
export const isBroken = (shown, element) =>
  shown.input(element) === 'broken' || shown.reasons('faults').some((fault) => fault.why === 'element-broken' && fault.subject === element);

export const numbered = (kind, post, count) => Array.from({ length: count }, (_, i) => `${kind} ${post.name} ${i + 1}`);
