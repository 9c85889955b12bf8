const ROUNDS = 15;
const WARM_UP_ROUNDS = 3;

const median = (values) => [...values].sort((a, b) => a - b)[values.length >> 1];

/** Runs all tasks in each round, each round starting one further on. Gives each task's median. */
export async function interleave(tasks) {
  const names = Object.keys(tasks);
  const results = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
    for (let turn = 0; turn < names.length; turn++) {
      const name = names[(turn + round) % names.length];
      const result = await tasks[name]();
      if (round >= WARM_UP_ROUNDS) results[name].push(result);
    }
  }
  return mapValues(results, median);
}

/** Microseconds for each call of `step`, over as many calls as fit a tenth of a second. */
export async function time(step) {
  const start = performance.now();
  let calls = 0;
  do {
    const result = step();
    if (result instanceof Promise) await result;
    calls++;
  } while (performance.now() - start < 100);
  return ((performance.now() - start) * 1000) / calls;
}

export const mapValues = (object, map) =>
  Object.fromEntries(Object.entries(object).map(([name, value]) => [name, map(value, name)]));

/** Subtracts the time of the tree alone. */
export const netOf = ({ none, ...others }) => mapValues(others, (value) => value - none);

export const round = (value, digits = 1) => Number(value.toFixed(digits));

export function report(title, rows) {
  console.log(`\n${title}`);
  console.table(rows);
}

export function reportTimes(title, times) {
  const net = netOf(times);
  report(
    `${title} (the tree alone: ${round(times.none)} µs, subtracted)`,
    mapValues(net, (value) => ({ µs: round(value), 'kruin / this': round(net.kruin / value, 2) })),
  );
}
