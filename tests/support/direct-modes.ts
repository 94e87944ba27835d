/** ρ(q) as Dynasor sums it: a float64 cosine and sine for each particle and vector. Phases are fractions of a turn. */
export function directModes(fractions, indices) {
  const modes = new Float64Array(2 * indices.length);
  indices.forEach((index, n) => {
    const [h, k, l] = index.map((component) => 2 * Math.PI * component);
    let [real, imaginary] = [0, 0];
    for (let at = 0; at < fractions.length; at += 3) {
      const phase = h * fractions[at] + k * fractions[at + 1] + l * fractions[at + 2];
      real += Math.cos(phase);
      imaginary += Math.sin(phase);
    }
    modes.set([real, imaginary], 2 * n);
  });
  return modes;
}
