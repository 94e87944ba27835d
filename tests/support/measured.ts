// Three small spectra, and the files that programs write them as.
import { openQuestions } from '../../src/formats/measured/measurement';
import { readMeasurement } from '../../src/formats/measured/read';
import { sourceOf } from './files';

export const QS = [0.3, 0.55, 0.7];
export const ANGLES = [18.69, 34.7, 44.54];
export const X = [-0.5, -0.25, 0, 0.25, 0.5];
export const CURVES = QS.map((q, n) => ({
  q,
  x: X,
  intensity: [1.5, 4.25, 9.5, 4.5, 1.25].map((value) => value + n / 8),
  error: [0.11, 0.21, 0.31, 0.22, 0.12],
}));
export const WITHOUT_Q = CURVES.map((curve) => ({ ...curve, q: undefined }));
export const WITHOUT_ERRORS = CURVES.map((curve) => ({ ...curve, error: undefined }));

export const read = (content, answers) => readMeasurement(sourceOf(content), answers);
export const curvesOf = ({ curves }) =>
  curves.map(({ q, x, intensity, error }) => ({ q, x, intensity, error }));
export const asked = (measurement) => Object.keys(openQuestions(measurement));
export const lines = (rows, separator = ',') => rows.map((row) => `${row.join(separator)}\n`).join('');
export const rowsOf = ({ x, intensity, error }) => x.map((value, n) => [value, intensity[n], error[n]]);

/** Each curve's rows under `head(q, n)`. */
export const blocks = (head, separator = ' ', curves = CURVES) =>
  curves.map((curve, n) => `${head(curve.q, n)}\n${lines(rowsOf(curve), separator)}`).join('');

/** A column of intensities under `heading(q, n)`, and one of errors, for each curve. */
export const wide = (heading, corner = 'E (meV)') =>
  lines([
    [corner, ...QS.flatMap((q, n) => [`"${heading(q, n)}"`, 'err'])],
    ...X.map((x, row) => [x, ...CURVES.flatMap(({ intensity, error }) => [intensity[row], error[row]])]),
  ]);

export const long = (header, separator = ',', curves = CURVES) =>
  `${header}\n${lines(
    curves.flatMap((curve) => rowsOf(curve).map((row) => [curve.q, ...row])),
    separator,
  )}`;

export const matrix = (corner, separator = ' ') =>
  lines([[...corner, ...X], ...CURVES.map(({ q, intensity }) => [q, ...intensity])], separator);

export const daveAscii = (label = 'Q', units = 'wavevector:A-1', values = QS) =>
  `#DAVE ASCII OUTPUT\n#Sample: gel at 6AA, 25 ueV\n#X Units: Energy / meV\n#Group Units: ${units}\n#Group Label: ${label}\n#Number of Channels: 5\n#Number of Groups: 3\n#Old Q-range: (0.2,2.0)\n#Begin\n${blocks(
    (_, n) => `#Group Number: ${n + 1}\n#Group Value: ${values[n]}\n#X Value    Intensity dIntensity`,
  )}#end\n`;

export const inx = (values = QS) =>
  blocks(
    (_, n) =>
      `    8    1    2    0    0    0    0    5\n \n ${values[n]}   2.000  0.9825  300.000   1.0 0\n      0.0000  0.0200  0.0000`,
  );

export const cut = (curve, integration = `|Q|,${curve.q - 0.05},${curve.q + 0.05},0.0`, unit = 'meV') =>
  `# MSlice Cut of workspace "run_1.05meV"\n# Cut axis: DeltaE,-0.5,0.5,0.25\n# Integration axis: ${integration}\n# (Energy Transfer (${unit})) (Signal) (Error)\n${lines(rowsOf(curve), ' ')}`;

export const illBlocks = `# title = gel, reduced with Mantid\n# wavelength = 6.271\n${blocks(
  (q, n) =>
    `\n# Spectrum No. ${n}\n# q(Angstrom^-1) = ${q}\n# Scattering Angle(Degrees) = ${ANGLES[n]}\n# Energy transfer(meV), Intensity, Error`,
  '\t',
)}`;
