// Reads the files of an exported job as LAMMPS would, with none of the code that writes them.

export function textsOf(job) {
  return Object.fromEntries(job.map(([path, pieces]) => [path, [...pieces].join('')]));
}

/** A data file, molecule or map: the counts in its header, and each section's rows. */
export function readSections(text) {
  const [counts, sections] = [{}, {}];
  let rows;
  for (const line of text.split('\n').slice(1)) {
    const words = line.replace(/#.*/, '').trim().split(/\s+/);
    if (words[0] === '') continue;
    if (/^[A-Z]/.test(words[0])) sections[words[0]] = rows = [];
    else if (rows) rows.push(words.map(Number));
    else counts[words.slice(1).join(' ')] = Number(words[0]);
  }
  return { counts, ...sections };
}

/** A script's commands as lists of words, with its index variables put in. */
export function readScript(text) {
  const variables = {};
  const commands = [];
  for (const line of text.replaceAll('&\n', '').split('\n')) {
    const words = line
      .replace(/#.*/, '')
      .replace(/\$\{(\w+)\}/g, (_, name) => {
        if (!(name in variables)) throw new Error(`${name} is used before it is defined.`);
        return variables[name];
      })
      .trim()
      .split(/\s+/);
    if (words[0] === 'variable') variables[words[1]] = words[3];
    commands.push(words);
  }
  const all = (name) => commands.filter(([first]) => first === name).map((words) => words.slice(1));
  return { commands, variables, all };
}

export function reactionsOf(files) {
  const { all } = readScript(files['linked.in']);
  const molecules = Object.fromEntries(all('molecule').map(([id, path]) => [id, readSections(files[path])]));
  const fix = all('fix').find((words) => words[2] === 'bond/react');
  const [, ...clauses] = fix.join(' ').split(' react ');
  return clauses.map((clause) => {
    const [id, , every, from, to, before, after, map, , chance, seed, , lock] = clause.split(' ');
    return {
      id,
      before: molecules[before],
      after: molecules[after],
      map: readSections(files[map]),
      rule: [every, from, to, chance, lock].map(Number),
      seed: Number(seed),
    };
  });
}

/** The last pair style's terms, each with its pair of types and its cutoff. */
export function pairTermsOf({ commands }) {
  const start = commands.findLastIndex(([name]) => name === 'pair_style');
  const [, style, ...styleWords] = commands[start];
  return commands
    .slice(start)
    .filter(([name]) => name === 'pair_coeff')
    .map(([, first, second, ...rest]) => {
      const [own, ...numbers] = style === 'hybrid/overlay' ? rest : [style, ...rest];
      const cutoff = Number(numbers[2] ?? styleWords[styleWords.indexOf(own) + 1]);
      return { types: `${first} ${second}`, style: own, numbers: numbers.map(Number), cutoff };
    });
}
