import { useMemo, type ReactNode } from 'react';
import type { Rheology } from '../../analysis/rheology';
import { formatNumber } from '../../base/decimal';
import { controlIsTwin, isActive } from '../../settings/activity';
import type { Settings } from '../../settings/settings';
import { rheologyCaveats } from '../../workflows/mechanics/caveats';
import { Callout } from '../controls/Callout';
import { Table } from '../controls/Table';
import { Panel } from '../plots/Panel';
import { PlotPanel } from '../plots/PlotPanel';
import { withError } from '../results/describe';
import { having, type ResultsProps } from '../results/runs';
import { moduliFigure, relaxationFigure, type ShownRheology } from './rheology-figures';

const ENTRIES = ['xx', 'yy', 'zz', 'xy', 'xz', 'yz'];

function viscosityOf({ viscosity, viscosityError, viscosityAtLeast }: Rheology): string {
  if (Number.isFinite(viscosity)) return withError({ value: viscosity, error: viscosityError });
  return viscosityAtLeast > 0 ? `at least ${formatNumber(viscosityAtLeast, 2)}` : 'not resolved';
}

function Tables({ runs, lifetimes }: { runs: ShownRheology[]; lifetimes: number[] }): ReactNode {
  const head = ['', ...runs.map(({ look }) => look.name)];
  const row = (name: string, cell: (value: Rheology, run: number) => string): string[] => [
    name,
    ...runs.map(({ value }, n) => cell(value, n)),
  ];
  return (
    <>
      <Panel
        title="Viscosity and pressure"
        caption="The viscosity is the area under G(t), without the solvent’s share. Until G has been seen to decay, it has only a lower bound. The lifetime is that of one end of a link, so a gel’s plateau can outlast it."
      >
        <Table
          head={head}
          rows={[
            row('Viscosity η', viscosityOf),
            row('Pressure', ({ pressure, pressureError }) =>
              withError({ value: pressure, error: pressureError }),
            ),
            row('Links’ lifetime', (_, run) => formatNumber(lifetimes[run])),
            row('Averaged over t', ({ duration }) => formatNumber(duration)),
          ]}
        />
      </Panel>
      <Panel
        title="Mean stress"
        caption="In thousandths of kT/σ³, positive in tension. A liquid has only its pressure. Stress left over from a pull adds a false plateau to G(t)."
      >
        <Table
          head={head}
          rows={ENTRIES.map((entry, n) =>
            row(`σ_{${entry}}`, ({ stress, stressError }) =>
              withError({ value: 1000 * stress[n], error: 1000 * stressError[n] }),
            ),
          )}
        />
      </Panel>
    </>
  );
}

/** `system` has the settings that the runs were made with. */
export function RheologyPanels({ runs, waiting, system }: ResultsProps & { system: Settings }): ReactNode {
  const shown = useMemo(() => having(runs, 'rheology'), [runs]);
  const lifetimes = runs.map(({ result, isTwin }, run) =>
    run === 0 || isTwin ? (result.means?.meanLinkLifetime ?? NaN) * system.timestep : NaN,
  );
  const [lifetime] = lifetimes;
  const figures = useMemo(
    () => (shown.length ? [relaxationFigure(shown, lifetime), moduliFigure(shown, lifetime)] : []),
    [shown, lifetime],
  );
  return (
    <>
      {rheologyCaveats(system).map((caveat) => (
        <Callout key={caveat} tone={isActive(system) ? 'warning' : 'info'}>
          {caveat}
          {runs.length > 1 && controlIsTwin(system) && ' The passive twin’s results hold.'}
        </Callout>
      ))}
      <div className="grid rheology">
        <PlotPanel
          title="Relaxation modulus"
          figure={figures[0]}
          waiting={waiting}
          caption="The stress that is left a time t after a small shear. A liquid’s falls away; a gel’s has a plateau, until its links let go. Only points two standard errors above 0 are drawn."
        />
        <PlotPanel
          title="Storage and loss moduli"
          figure={figures[1]}
          waiting={waiting}
          caption="The response to a small oscillation, from G(t), where it is resolved. The mixture is a solid where G′ is above G″, and flows where it is below."
        />
        {shown.length > 0 && <Tables runs={shown} lifetimes={lifetimes} />}
      </div>
    </>
  );
}
