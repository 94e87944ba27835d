const MAX_CURVES_DRAWN = 7;

/** Up to seven of many, evenly spread, each with its place among them all and its colour. */
export function spreadOut<Item>(items: readonly Item[]): { item: Item; place: number; colour: number }[] {
  const count = Math.min(items.length, MAX_CURVES_DRAWN);
  return Array.from({ length: count }, (_, n) => {
    const colour = n / Math.max(count - 1, 1);
    const place = Math.round(colour * (items.length - 1));
    return { item: items[place], place, colour };
  });
}

export function describeShown({ length }: readonly unknown[]): string {
  if (length > MAX_CURVES_DRAWN) return `${MAX_CURVES_DRAWN} of the ${length} curves`;
  return length === 1 ? 'The one curve' : `All ${length} curves`;
}
