/** Remembers a pure function's answers for its latest arguments. */
export function remembering<Arguments extends number[], Answer>(
  compute: (...values: Arguments) => Answer,
  capacity = 256,
): (...values: Arguments) => Answer {
  const answers = new Map<string, Answer>();
  return (...values) => {
    const key = values.join();
    if (!answers.has(key)) {
      if (answers.size >= capacity) answers.delete(answers.keys().next().value!);
      answers.set(key, compute(...values));
    }
    return answers.get(key)!;
  };
}
