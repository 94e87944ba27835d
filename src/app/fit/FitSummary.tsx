import type { ReactNode } from 'react';
import { formatCount, formatNumber, roundTo } from '../../base/decimal';
import { BLEND_KEYS } from '../../settings/contrast';
import { KNOBS } from '../../settings/knobs';
import { differ, FIT_KEYS, PARAMETERS } from '../../settings/settings';
import { FIT_STATUS, fittedQuantities, SCATTERING, titleOf, withUnit } from '../../workflows/fit/describe';
import type { FitResult } from '../../workflows/fit/result';
import { Button } from '../controls/Button';
import { Callout } from '../controls/Callout';
import { Table } from '../controls/Table';
import { NpzButton } from '../export/NpzButton';
import { Panel } from '../plots/Panel';
import { withError } from '../results/describe';
import type { Outcome } from '../state/fit';
import { changeSettings, useSettings } from '../state/settings';

/** In brackets where the data do not fix it. */
function estimate(value: number, error: number): string {
  return Number.isNaN(error) ? `(${formatNumber(value)})` : withError({ value, error });
}

function Parameters({ parameters, correlations }: FitResult): ReactNode {
  const symbols = parameters.length > 1 ? parameters.map(({ name }) => KNOBS[name].symbol!) : [];
  const hasUnits = parameters.some(({ physical }) => physical);
  return (
    <Table
      head={[
        'Parameter',
        'Value',
        ...(hasUnits ? ['In your units'] : []),
        ...symbols.map((symbol) => `Corr. ${symbol}`),
      ]}
      rows={parameters.map(({ name, value, error, physical }, n) => [
        KNOBS[name].name,
        estimate(value, error),
        ...(hasUnits ? [physical ? `${formatNumber(physical.value)} ${physical.unit}` : ''] : []),
        ...symbols.map((_, m) => formatNumber(Math.round(100 * correlations[n][m]) / 100)),
      ])}
    />
  );
}

/** One curve's values read best down the page, and several across it. */
function AtEachQ(fit: FitResult): ReactNode {
  const quantities = fittedQuantities(fit);
  const titles = quantities.map((quantity) => titleOf(quantity, fit));
  const cells = fit.curves.map((curve) =>
    quantities.map((name) => estimate(curve[name]!, curve[`${name}Error`]!)),
  );
  const [{ halfWidth, halfWidthError, fileQ }] = fit.curves;
  if (fit.curves.length === 1) {
    const fullWidth = [withUnit('Full width', fit.units.x), estimate(2 * halfWidth!, 2 * halfWidthError!)];
    const rows = titles.map((title, n) => [title, cells[0][n]]);
    return (
      <Table
        head={['Quantity', 'Value']}
        rows={fit.kind === 'decay' || fit.shape === 'twoLorentzians' ? rows : [fullWidth, ...rows]}
      />
    );
  }
  return (
    <Table
      className="scrolling"
      head={[fileQ ? withUnit('q', fit.units.q) : 'Curve', ...titles]}
      rows={fit.curves.map((curve, n) => [formatNumber(curve.fileQ || n + 1), ...cells[n]])}
    />
  );
}

const CHOICES = [...FIT_KEYS, ...BLEND_KEYS];

export function FitSummary({ outcome: { fit, settings, origin } }: { outcome: Outcome }): ReactNode {
  const { parameters, values, reducedChiSquared, degreesOfFreedom, warnings, notes } = fit;
  const isStale = differ(useSettings(...CHOICES), settings, CHOICES);
  const moveSliders = (): void =>
    changeSettings(
      Object.fromEntries(Object.entries(values).map(([key, value]) => [key, roundTo(value as number, 6)])),
    );
  const remarks = [
    `${PARAMETERS.fitShape.options[fit.shape]}, with ${formatCount(degreesOfFreedom)} degrees of freedom.`,
    SCATTERING[fit.scattering],
    ...notes.map(withoutKeys),
    'Fitted values are calibrated on these data, not predicted.',
    ...(settings.source === 'live' || settings.source === 'study' ? [`This is a ${origin().source}.`] : []),
  ];
  return (
    <Panel
      title={`Reduced χ² = ${formatNumber(reducedChiSquared)}`}
      caption={remarks.join(' ')}
      tools={
        <>
          <NpzButton name="fit" contents={() => fit} />
          {parameters.length > 0 && (
            <Button look="primary" onClick={moveSliders}>
              Move the sliders to the fit
            </Button>
          )}
        </>
      }
    >
      {parameters.length > 0 && <Parameters {...fit} />}
      {'halfWidthError' in fit.curves[0] && <AtEachQ {...fit} />}
      {[
        ...(isStale ? ['The choices have changed since this fit. Run it again.'] : []),
        ...parameters
          .filter(({ status }) => status !== 'determined')
          .map(({ name, status }) => `${KNOBS[name].name} is ${FIT_STATUS[status]}.`),
        ...warnings.map(withoutKeys),
      ].map((warning) => (
        <Callout key={warning} tone="warning">
          {warning}
        </Callout>
      ))}
    </Panel>
  );
}

/** A warning names a setting's key for the command line. Here its control is at hand. */
function withoutKeys(warning: string): string {
  return warning.replaceAll(/ \(fit[A-Z]\w*\)/g, '');
}
