/** Remembers a pure function's answers for its latest arguments. Arguments that are not numbers need a `keyOf`. */
export function remembering<Arguments extends unknown[], Answer>(
  compute: (...values: Arguments) => Answer,
  capacity = 256,
  keyOf = (values: Arguments): string => values.join(),
): (...values: Arguments) => Answer {
  const answers = new Map<string, Answer>();
  return (...values) => {
    const key = keyOf(values);
    if (!answers.has(key)) {
      if (answers.size >= capacity) answers.delete(answers.keys().next().value!);
      answers.set(key, compute(...values));
    }
    return answers.get(key)!;
  };
}
