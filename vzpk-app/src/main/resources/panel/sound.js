// The crossing's ticking and the long-warning alarm. Each is switched on only until its state's lease runs out,
// by the audio clock, so a page that hangs or loses its connection falls silent by itself.

const TONE_HERTZ = 1_000;
const VOLUME = 0.15;

/** Ticks a second, and how long each lasts. */
const TICKS = { stuj: [1.5, 0.06], volno: [8, 0.04] };

let context = null;
let voices = new Map();

/** One period of a sound, to be looped. `hertzAt` gives 0 for silence. */
function voice(seconds, hertzAt) {
  const buffer = context.createBuffer(1, Math.round(seconds * context.sampleRate), context.sampleRate);
  const samples = buffer.getChannelData(0);
  samples.forEach((_, i) => { samples[i] = Math.sin((2 * Math.PI * hertzAt(i / context.sampleRate) * i) / context.sampleRate); });
  const source = new AudioBufferSourceNode(context, { buffer, loop: true });
  const gate = new GainNode(context, { gain: 0 });
  source.connect(gate).connect(context.destination);
  source.start();
  return gate.gain;
}

/** A browser allows sound only after a click or a key. */
export function unlock() {
  if (!context) {
    context = new AudioContext();
    voices = new Map(Object.entries(TICKS).map(([name, [rate, length]]) => [name, voice(1 / rate, (t) => (t < length ? TONE_HERTZ : 0))]));
    // Two low notes, which nobody could take for either signal.
    voices.set('alarm', voice(1.6, (t) => [660, 440][Math.floor(t / 0.4)] ?? 0));
  }
  context.resume();
}

export const isUnlocked = () => context?.state === 'running';

/** Sounds `stuj`, `volno` or `alarm` for that long from now; with 0, not at all. */
export function hold(name, millis) {
  const gain = voices.get(name);
  if (!gain) return;
  const now = context.currentTime;
  const on = millis > 0 && isUnlocked();
  gain.cancelScheduledValues(0).setValueAtTime(on ? VOLUME : 0, now);
  if (on) gain.setValueAtTime(0, now + millis / 1_000);
}
