import { PARAMETERS } from '../settings/settings';
import type { RankedModel } from '../workflows/fit/compare-models';
import { FIT_STATUS, fittedQuantities, SCATTERING, titleOf, withUnit } from '../workflows/fit/describe';
import type { FitResult } from '../workflows/fit/result';
import { cellText, printRow } from './output';

const WIDE = 24;

function printParameters({ parameters, correlations }: FitResult): void {
  printRow(['parameter', 'value', 'error']);
  for (const { name, value, error, status, physical } of parameters) {
    const inLaboratory = physical ? [` = ${cellText(physical.value)} ${physical.unit}`] : [];
    printRow([name, value, status === 'determined' ? error : ` ${FIT_STATUS[status]}`, ...inLaboratory]);
  }
  if (parameters.length < 2) return;
  printRow(['correlations', ...parameters.map(({ name }) => name)]);
  parameters.forEach(({ name }, n) => printRow([name, ...correlations[n].map((value) => value.toFixed(3))]));
}

function printCurves(fit: FitResult): void {
  const quantities = fittedQuantities(fit);
  if (quantities.length === 0) return;
  printRow(
    [
      fit.curves[0].fileQ ? withUnit('q', fit.units.q) : 'curve',
      ...quantities.map((quantity) => titleOf(quantity, fit)),
    ],
    WIDE,
  );
  for (const [n, curve] of fit.curves.entries()) {
    const cells = quantities.map(
      (name) => `${cellText(curve[name])} ± ${cellText(Number(curve[`${name}Error`]!.toPrecision(2)))}`,
    );
    printRow([curve.fileQ || n + 1, ...cells], WIDE);
  }
}

export function printFit(fit: FitResult, link: string): void {
  console.log(
    `Reduced χ²: ${cellText(fit.reducedChiSquared)}, with ${fit.degreesOfFreedom} degrees of freedom`,
  );
  if (fit.parameters.length) printParameters(fit);
  printCurves(fit);
  console.log(`${SCATTERING[fit.scattering]}\nFitted settings: ${link}`);
}

export function printRanking(models: RankedModel[]): void {
  printRow(['model'.padStart(WIDE), 'parameters', 'reduced χ²', 'ΔAIC', 'ΔBIC']);
  for (const { shape, fit, obstacle, deltaAIC, deltaBIC } of models) {
    const name = PARAMETERS.fitShape.options[shape].padStart(WIDE);
    printRow(
      fit ? [name, fit.parameterCount, fit.reducedChiSquared, deltaAIC, deltaBIC] : [name, ` ${obstacle}`],
    );
  }
}
