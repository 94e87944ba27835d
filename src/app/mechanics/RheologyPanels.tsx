import { useMemo, type ReactNode } from 'react';
import type { Rheology } from '../../analysis/rheology';
import { formatNumber } from '../../base/decimal';
import { isActive } from '../../settings/activity';
import type { Settings } from '../../settings/settings';
import { rheologyCaveats } from '../../workflows/mechanics/caveats';
import { Button } from '../controls/Button';
import { Callout } from '../controls/Callout';
import { Table } from '../controls/Table';
import { Panel } from '../plots/Panel';
import { PlotPanel } from '../plots/PlotPanel';
import { withError } from '../results/describe';
import { having, type ResultsProps, type ShownRun } from '../results/runs';
import { changeSettings } from '../state/settings';
import { inEquilibrium, moduliFigure, relaxationFigure } from './rheology-figures';

/** `system` has the settings that the runs were made with. */
type Props = ResultsProps & { system: Settings };

const ENTRIES = ['xx', 'yy', 'zz', 'xy', 'xz', 'yz'];

function viscosityOf({ viscosity, viscosityError, viscosityAtLeast }: Rheology): string {
  if (Number.isFinite(viscosity)) return withError({ value: viscosity, error: viscosityError });
  return viscosityAtLeast > 0 ? `at least ${formatNumber(viscosityAtLeast, 2)}` : 'not resolved';
}

/** In units of time, or NaN for a run whose links do not break. */
function lifetimeOf({ result }: ShownRun, { timestep }: Settings): number {
  return (result.means?.meanLinkLifetime ?? NaN) * timestep;
}

function Tables({ runs, system }: { runs: ShownRun[]; system: Settings }): ReactNode {
  const passive = inEquilibrium(runs, system);
  const head = ['', ...runs.map(({ look }) => look.name)];
  const row = (name: string, cell: (value: Rheology, run: ShownRun) => string): string[] => [
    name,
    ...runs.map((run) => cell(run.result.rheology!, run)),
  ];
  const viscosity = row('Viscosity η', (value, run) =>
    passive.includes(run) ? viscosityOf(value) : 'does not apply',
  );
  return (
    <>
      <Panel
        title={passive.length ? 'Viscosity and pressure' : 'Pressure'}
        caption={
          passive.length
            ? 'The viscosity is the area under G(t), without the solvent’s share. Until G has been seen to decay, it has only a lower bound. The lifetime is that of one end of a link, so a gel’s plateau can outlast it.'
            : 'These hold out of equilibrium too. The pressure is in kT/σ³, and the lifetime is that of one end of a link.'
        }
      >
        <Table
          head={head}
          rows={[
            ...(passive.length ? [viscosity] : []),
            row('Pressure', ({ pressure, pressureError }) =>
              withError({ value: pressure, error: pressureError }),
            ),
            row('Links’ lifetime', (_, run) => formatNumber(lifetimeOf(run, system))),
            row('Averaged over t', ({ duration }) => formatNumber(duration)),
          ]}
        />
      </Panel>
      <Panel
        title="Mean stress"
        caption={`In thousandths of kT/σ³, positive in tension. A liquid has only its pressure.${passive.length ? ' Stress left over from a pull adds a false plateau to G(t).' : ''}`}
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

function Plots({ runs, waiting, system }: Props): ReactNode {
  const lifetime = lifetimeOf(runs[0], system);
  // A lone curve has no legend to say that it is not the active run's.
  const whose = isActive(system) ? `, ${runs[0].look.name.toLowerCase()}` : '';
  const figures = useMemo(() => {
    const shown = having(runs, 'rheology');
    return shown.length ? [relaxationFigure(shown, lifetime), moduliFigure(shown, lifetime)] : [];
  }, [runs, lifetime]);
  return (
    <>
      <PlotPanel
        title={`Relaxation modulus${whose}`}
        figure={figures[0]}
        waiting={waiting}
        caption="The stress that is left a time t after a small shear. A liquid’s falls away; a gel’s has a plateau, until its links let go. Only points that stand clear of their noise are drawn."
      />
      <PlotPanel
        title={`Storage and loss moduli${whose}`}
        figure={figures[1]}
        waiting={waiting}
        caption="The response to a small oscillation, from G(t), where it is resolved. The mixture is a solid where G′ is above G″, and flows where it is below."
      />
    </>
  );
}

export function RheologyPanels({ runs, waiting, system }: Props): ReactNode {
  const passive = useMemo(() => inEquilibrium(runs, system), [runs, system]);
  const measured = runs.filter(({ result }) => result.rheology);
  const isVoid = isActive(system);
  return (
    <>
      {rheologyCaveats(system).map((caveat) => (
        <Callout key={caveat} tone={isVoid ? 'warning' : 'info'}>
          {caveat}
          {isVoid &&
            passive.map(({ look }) => ` The curves are the ${look.name.toLowerCase()}’s, which hold.`)}{' '}
          {isVoid && (
            <Button look="link" onClick={() => changeSettings({ mechanics: 'pull' })}>
              Pull it
            </Button>
          )}
        </Callout>
      ))}
      <div className={passive.length ? 'grid short-last' : 'grid natural'}>
        {passive.length > 0 && <Plots runs={passive} waiting={waiting} system={system} />}
        {measured.length > 0 && <Tables runs={measured} system={system} />}
      </div>
      {passive.length + measured.length === 0 && <p className="placeholder">{waiting}</p>}
    </>
  );
}
