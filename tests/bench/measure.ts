export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export async function seconds(work) {
  const started = performance.now();
  await work();
  return (performance.now() - started) / 1000;
}

/** Runs each contender in turn, round after round, so that a busy moment slows them alike. Returns medians. */
export async function alternate(rounds, contenders) {
  const names = Object.keys(contenders);
  const results = Object.fromEntries(names.map((name) => [name, []]));
  // The first round warms the compilers up, and is not counted.
  for (let round = 0; round <= rounds; round++) {
    for (const name of round % 2 ? names : names.toReversed()) {
      const value = await contenders[name]();
      if (round > 0) results[name].push(value);
    }
  }
  return Object.fromEntries(names.map((name) => [name, median(results[name])]));
}

/** One line of the report. With `atMost`, smaller is better. */
export function row(work, detail, figure, { must, aim, unit = '×', atMost = false }) {
  const meets = (target) => (atMost ? figure <= target : figure >= target);
  const verdict =
    must !== undefined && !meets(must)
      ? 'MISS'
      : aim === undefined
        ? 'met'
        : meets(aim)
          ? 'aim met'
          : must === undefined
            ? 'aim missed'
            : 'met, aim missed';
  const target = (value) => (value === undefined ? '' : `${value}${unit}`);
  return {
    work,
    detail,
    figure: `${Number(figure.toPrecision(3))}${unit}`,
    must: target(must),
    aim: target(aim),
    verdict,
  };
}
