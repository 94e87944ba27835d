import { mean, overwrite } from '../numerics/arrays';
import { NO_LINK, type Configuration } from '../model/configuration';
import { Random } from '../numerics/random';
import { differ, FORCE_KEYS } from '../settings/settings';
import type { SimulationSettings } from '../settings/simulation-parameters';
import { diagnoseBlowUp } from './blow-up';
import { Engine, type EngineState } from './engine';
import { attemptEquilibriumMoves } from './equilibrium';
import { checkComposition, checkConfiguration } from './limits';
import { LinkBook } from './link-book';
import { Reacter } from './reacter';
import { relax } from './relax';
import { randomConfiguration, thermalVelocities } from './start';

export interface StartOptions {
  /** Continue from this state, whose links are FENE bonds. Otherwise a start is built and relaxed. */
  from?: Configuration;
  /** Runs of one seed with different branches have independent noise. */
  branch?: number;
  onProgress?(share: number): void;
}

/** All that is needed to continue a simulation bit for bit. */
export interface SimulationState {
  configuration: Configuration;
  engine: EngineState;
  step: number;
  random: Int32Array;
  bindings: number;
  unbindings: number;
  formedAt: Float64Array;
  lifetimes: Float64Array;
  monomerLocks: Float64Array;
  linkerLocks: Float64Array;
}

/** The bead-spring model in motion. The run depends on the seed, never on how `advance` is called. */
export class Simulation {
  readonly engine: Engine;
  readonly book: LinkBook;
  readonly reacter: Reacter;
  readonly random: Random;
  step = 0;
  private failure?: Error;

  constructor(
    public settings: SimulationSettings,
    { from, branch = 0, onProgress }: StartOptions = {},
  ) {
    if (from) checkConfiguration(from, settings.linkerSize);
    else checkComposition(settings);
    this.random = new Random(settings.seed, branch);
    const start = from ?? randomConfiguration(settings, this.random);
    this.engine = new Engine(start, this.random);
    this.book = new LinkBook(this.engine);
    this.reacter = new Reacter(this.book, this.random);
    if (from) this.engine.setForceField(settings);
    else relax(this.engine, settings, onProgress);
    this.engine.setVelocities(start.velocities ?? thermalVelocities(this.engine.particles, this.random));
    this.matchLinksToKinetics();
  }

  advance(steps: number): void {
    if (this.failure) throw this.failure;
    const { attemptEvery, kinetics } = this.settings;
    for (const end = this.step + steps; this.step < end;) {
      const stretch = Math.min(end - this.step, attemptEvery - (this.step % attemptEvery));
      const sound = this.engine.kernel.advance(stretch);
      this.step += sound;
      if (sound < stretch) throw (this.failure = diagnoseBlowUp(this.engine, this.settings, this.step + 1));
      if (kinetics !== 'off' && this.step % attemptEvery === 0) this.react();
    }
  }

  /** Takes a new force field and new reaction rules into the running system. If it throws, nothing has changed. */
  update(settings: SimulationSettings): void {
    checkConfiguration({ ...this.engine.topology, box: this.engine.box }, settings.linkerSize);
    const before = this.settings;
    const saved = this.engine.state();
    this.settings = settings;
    try {
      const createsOverlaps =
        settings.linkerSize > before.linkerSize || settings.pairEnergy > 2 * before.pairEnergy;
      if (createsOverlaps) relax(this.engine, settings);
      else if (differ(before, settings, FORCE_KEYS)) this.engine.setForceField(settings);
      this.matchLinksToKinetics();
    } catch (error) {
      this.settings = before;
      this.engine.restore(saved, before);
      throw error;
    }
  }

  /** kT from the kinetic energy. The half-step velocities of BAOAB carry no bias from stiff bonds. */
  temperature(): number {
    return mean(this.engine.squaredSpeeds()) / 3;
  }

  /** Everything that another simulation needs to go on from here. */
  snapshot(): Configuration {
    return { ...this.engine.configuration(), velocities: this.engine.velocities() };
  }

  /** As `snapshot`, but links that are tethers are eased into FENE bonds, the only kind that a data file has. */
  bondedSnapshot(): Configuration {
    if (!this.engine.tethered) return this.snapshot();
    const copy = Simulation.restore(this.settings, this.state());
    copy.update({ ...this.settings, kinetics: 'reacter' });
    return copy.snapshot();
  }

  state(): SimulationState {
    const { engine, book, reacter } = this;
    return {
      configuration: engine.configuration(),
      engine: engine.state(),
      step: this.step,
      random: this.random.state.slice(),
      bindings: book.bindings,
      unbindings: book.unbindings,
      formedAt: book.formedAt.slice(),
      lifetimes: book.lifetimes.slice(),
      monomerLocks: reacter.monomerLocks.slice(),
      linkerLocks: reacter.linkerLocks.slice(),
    };
  }

  static restore(settings: SimulationSettings, state: SimulationState): Simulation {
    const simulation = new Simulation({ ...settings, kinetics: 'off' }, { from: state.configuration });
    const { engine, book, reacter, random } = Object.assign(simulation, { settings, step: state.step });
    engine.restore(state.engine, settings);
    Object.assign(book, { bindings: state.bindings, unbindings: state.unbindings });
    overwrite(random.state, state.random);
    overwrite(book.formedAt, state.formedAt);
    overwrite(book.lifetimes, state.lifetimes);
    overwrite(reacter.monomerLocks, state.monomerLocks);
    overwrite(reacter.linkerLocks, state.linkerLocks);
    return simulation;
  }

  private react(): void {
    const { book, step, settings } = this;
    const reactionsBefore = book.bindings + book.unbindings;
    if (settings.kinetics === 'reacter') this.reacter.attempt(step, settings);
    else attemptEquilibriumMoves(book, this.random, step, settings);
    if (book.bindings + book.unbindings > reactionsBefore) this.engine.commitLinks();
  }

  /** The two kinetics have links of different lengths, so existing links are eased from one to the other. */
  private matchLinksToKinetics(): void {
    const { engine, settings } = this;
    const tethered = settings.kinetics === 'off' ? engine.tethered : settings.kinetics === 'equilibrium';
    if (tethered === engine.tethered) return;
    engine.tethered = tethered;
    if (engine.links.some((monomer) => monomer !== NO_LINK)) relax(engine, settings);
    else engine.setForceField(settings);
  }
}
