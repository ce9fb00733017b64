// Gives each km its x. The order is kept and the scale is not, as on any operator's desk.

const MARGIN = 16;
const LEAST_STEP = 10;

/** `needs` are `[fromKm, toKm, pixels]`. What `width` has left over goes mostly to the long stretches. */
export function columns(kms, needs, width) {
  const stops = [...new Set(kms)].sort((a, b) => a - b);
  const ending = new Map(stops.map((km) => [km, []]));
  needs.filter(([from, to]) => from < to).forEach((need) => ending.get(need[1]).push(need));

  const tight = new Map();
  stops.forEach((km, i) => {
    const least = i === 0 ? MARGIN : tight.get(stops[i - 1]) + LEAST_STEP;
    tight.set(km, Math.max(least, ...ending.get(km).map(([from, , pixels]) => tight.get(from) + pixels)));
  });

  const weights = stops.map((km, i) => (i === 0 ? 0 : Math.sqrt(km - stops[i - 1])));
  const total = weights.reduce((sum, weight) => sum + weight, 0) || 1;
  const spare = Math.max(0, width - MARGIN - tight.get(stops.at(-1)));
  let given = 0;
  const xs = new Map(stops.map((km, i) => [km, Math.round(tight.get(km) + (given += (spare * weights[i]) / total))]));
  return { x: (km) => xs.get(km), width: xs.get(stops.at(-1)) + MARGIN };
}
