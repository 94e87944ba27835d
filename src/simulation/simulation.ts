import { InputError } from '../base/input-error';
import { mean, overwrite } from '../numerics/arrays';
import { NO_LINK, type Configuration } from '../model/configuration';
import { Random } from '../numerics/random';
import { protocolsDiffer } from '../settings/protocol';
import { forcesDiffer, mixtureOf, type Mixture } from '../settings/mixture';
import { PARAMETERS, type Settings } from '../settings/settings';
import { diagnoseBlowUp, findPulledApart } from './blow-up';
import type { Helper } from './crew';
import { Deformer, type DeformerState } from './deformer';
import { Engine, type EngineState } from './engine';
import { attemptEquilibriumMoves } from './equilibrium';
import { checkComposition, checkConfiguration } from './limits';
import { LinkBook } from './link-book';
import { MotorRule } from './motors';
import { Reacter } from './reacter';
import { potentialEnergy, relax, settle } from './relax';
import { randomConfiguration, thermalVelocities } from './start';
import { checkShearable } from './strain-limits';
import { Teamwork } from './teamwork';

export interface StartOptions {
  /** Continue from this state, whose links are FENE bonds unless it says otherwise or the mixture is coupled. Otherwise a start is built and relaxed. */
  from?: Configuration;
  /** Runs of one seed with different branches have independent noise. */
  branch?: number;
  onProgress?(share: number): void;
}

/** All that is needed to continue a simulation bit for bit. */
export interface SimulationState {
  configuration: Omit<Configuration, 'bonds'>;
  engine: EngineState;
  step: number;
  random: Int32Array;
  bindings: number;
  unbindings: number;
  /** Absent until a motor has stepped. */
  steps?: LinkBook['steps'];
  formedAt: Float64Array;
  lifetimes: Float64Array;
  monomerLocks: Float64Array;
  linkerLocks: Float64Array;
  /** Absent if the box has no plan to follow. */
  deformer?: DeformerState;
}

/** Steps between looks at the bonds of a strained box. */
const BOND_CHECK = 250;

/** The bead-spring model in motion. The run depends on the seed, never on how `advance` is called or on how many threads. */
export class Simulation {
  readonly engine: Engine;
  readonly book: LinkBook;
  readonly reacter: Reacter;
  readonly random: Random;
  /** What the settings come to. */
  mixture: Mixture;
  readonly deformer: Deformer;
  step = 0;
  /** While this is set, each `advance` leaves in `stress` that of the state one step before its end. */
  measuresStress = false;
  readonly stress = new Float64Array(6);
  teamwork?: Teamwork;
  private readonly motors: MotorRule;
  private failure?: Error;

  constructor(
    public settings: Settings,
    { from, branch = 0, onProgress }: StartOptions = {},
  ) {
    if (from) checkConfiguration(from, settings);
    else checkComposition(settings);
    const mixture = (this.mixture = mixtureOf(settings));
    this.random = new Random(settings.seed, branch);
    const start = from ?? randomConfiguration(mixture, this.random);
    this.engine = new Engine(start, this.random);
    this.deformer = new Deformer(this.engine.shape);
    this.checkShear(settings, mixture, settings.protocol !== 'hand');
    this.deformer.follow(settings, 0);
    this.book = new LinkBook(this.engine);
    this.reacter = new Reacter(this.book, this.random);
    this.motors = new MotorRule(this.book, this.random);
    this.engine.tethered = mixture.coupled || start.bonds !== undefined;
    if (from) this.engine.setForceField(mixture);
    else relax(this.engine, mixture, onProgress);
    this.engine.setVelocities(start.velocities ?? thermalVelocities(this.engine.particles, this.random));
    if (from && mixture.coupled) settle(this.engine, mixture);
    this.matchLinksToKinetics();
  }

  advance(steps: number): void {
    if (this.failure) throw this.failure;
    if (this.threads > 1) this.teamwork!.advance(steps, (count) => this.takeSteps(count));
    else this.takeSteps(steps);
  }

  /** From now on these threads share each step, and those before them are let go. It changes no result. */
  useHelpers(helpers: readonly Helper[]): void {
    this.teamwork?.end();
    this.teamwork = undefined;
    // A run that has failed keeps the kernel that it failed in.
    if (helpers.length > 0 && !this.failure) this.teamwork = new Teamwork(this, helpers);
  }

  get threads(): number {
    return this.teamwork?.isOver === false ? this.teamwork.crew.threads : 1;
  }

  private takeSteps(steps: number): void {
    const { engine, deformer } = this;
    const { attemptEvery, kinetics } = this.mixture;
    for (const end = this.step + steps; this.step < end;) {
      const isMoving = deformer.isMovingAt(this.step);
      const toCheck = deformer.strainAt(this.step) ? BOND_CHECK - (this.step % BOND_CHECK) : Infinity;
      const calm = isMoving ? 1 : Math.min(deformer.nextChangeAfter(this.step) - this.step, toCheck);
      const count = Math.min(end - this.step, attemptEvery - (this.step % attemptEvery), calm);
      const measures = this.measuresStress && this.step + count === end;
      const sound = engine.kernel.advance(count, measures);
      this.step += sound;
      if (sound < count)
        throw (this.failure = diagnoseBlowUp(
          engine,
          this.mixture,
          this.step + 1,
          deformer.strainAt(this.step),
        ));
      if (measures) engine.readStress(this.stress);
      if (isMoving) engine.deformTo(deformer.shapeAt(this.step));
      if (this.step % BOND_CHECK === 0) this.checkBonds();
      if (kinetics !== 'off' && this.step % attemptEvery === 0) this.react();
    }
  }

  /** Takes a new force field and new reaction rules into the running system. If it throws, nothing has changed. */
  update(settings: Settings): void {
    checkConfiguration({ ...this.engine.topology, ...this.deformer.state.rest }, settings);
    this.checkShear(settings, mixtureOf(settings), settings.protocol !== 'hand');
    const before = { settings: this.settings, mixture: this.mixture };
    const saved = this.engine.state();
    Object.assign(this, { settings, mixture: mixtureOf(settings) });
    try {
      if (forcesDiffer(before.settings, settings)) this.takeForces(before.mixture);
      this.matchLinksToKinetics();
    } catch (error) {
      Object.assign(this, before);
      this.engine.restore(saved, before.mixture);
      throw error;
    }
    if (protocolsDiffer(before.settings, settings)) this.deformer.follow(settings, this.step);
  }

  /** Strains the box towards `strain`, at the settings' rate. */
  pull(strain: number): void {
    if (!(Math.abs(strain) <= PARAMETERS.strain.range[1]))
      throw new InputError(`A strain must be within ±1e6, not ${strain}.`);
    this.checkShear(this.settings, this.mixture, true);
    this.deformer.pull(strain, this.settings, this.step);
  }

  /** kT from the kinetic energy. The half-step velocities of BAOAB carry no bias from stiff bonds. */
  temperature(): number {
    return mean(this.engine.squaredSpeeds()) / 3;
  }

  /** Everything that another simulation needs to go on from here. */
  snapshot(): Configuration {
    const state = { ...this.engine.configuration(), velocities: this.engine.velocities() };
    return this.mixture.coupled ? { ...state, bonds: 'coupled' } : state;
  }

  /** As `snapshot`, but links that are tethers are eased into FENE bonds, the only kind that the paper’s model has. A coupled mixture keeps its own bonds. */
  bondedSnapshot(): Configuration {
    if (!this.engine.tethered || this.mixture.coupled) return this.snapshot();
    const copy = Simulation.restore(this.settings, this.state());
    copy.update({ ...this.settings, kinetics: 'reacter', stepChance: 0 });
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
      ...(book.steps.forward + book.steps.backward > 0 && { steps: { ...book.steps } }),
      formedAt: book.formedAt.slice(),
      lifetimes: book.lifetimes.slice(),
      monomerLocks: reacter.monomerLocks.slice(),
      linkerLocks: reacter.linkerLocks.slice(),
      ...(this.deformer.state.legs.length > 0 && { deformer: this.deformer.state }),
    };
  }

  static restore(settings: Settings, state: SimulationState): Simulation {
    const simulation = new Simulation(
      { ...settings, kinetics: 'off', protocol: 'hand' },
      { from: state.configuration },
    );
    Object.assign(simulation, { settings, mixture: mixtureOf(settings) });
    if (state.deformer) simulation.deformer.state = state.deformer;
    simulation.load(state);
    return simulation;
  }

  /** Takes up a state of this system and its plan for the box. The kernel must have been made from its configuration. */
  load(state: SimulationState): void {
    const { engine, book, reacter, random } = this;
    this.step = state.step;
    engine.restore(state.engine, this.mixture);
    book.readLinks();
    Object.assign(book, { bindings: state.bindings, unbindings: state.unbindings });
    Object.assign(book.steps, state.steps ?? { forward: 0, backward: 0 });
    overwrite(random.state, state.random);
    overwrite(book.formedAt, state.formedAt);
    overwrite(book.lifetimes, state.lifetimes);
    overwrite(reacter.monomerLocks, state.monomerLocks);
    overwrite(reacter.linkerLocks, state.linkerLocks);
  }

  private checkBonds(): void {
    const strain = this.deformer.strainAt(this.step);
    if (strain) this.failure = findPulledApart(this.engine, this.mixture, this.step, strain);
    if (this.failure) throw this.failure;
  }

  private checkShear({ deformation }: Settings, mixture: Mixture, willDeform: boolean): void {
    if (
      this.engine.shape.tilt ||
      (willDeform && deformation === 'shear') ||
      this.deformer.state.legs.some(({ mode }) => mode === 'shear')
    )
      checkShearable(this.engine.shape, mixture);
  }

  private takeForces(before: Mixture): void {
    const { engine, mixture } = this;
    const createsOverlaps =
      mixture.linkerSize > before.linkerSize || mixture.pairEnergy > 2 * before.pairEnergy;
    if (!mixture.coupled) return createsOverlaps ? relax(engine, mixture) : engine.setForceField(mixture);
    const energy = potentialEnergy(engine.evaluate());
    engine.setForceField(mixture);
    settle(engine, mixture, energy);
  }

  private react(): void {
    const { book, step, mixture } = this;
    const changesBefore = book.changes;
    if (mixture.kinetics === 'reacter') this.reacter.attempt(step, mixture);
    else attemptEquilibriumMoves(book, this.random, step, mixture);
    if (mixture.stepChance > 0) this.motors.attempt(step, mixture);
    if (book.changes > changesBefore) this.engine.commitLinks();
  }

  /** The two kinetics have links of different lengths, so existing links are eased from one to the other. */
  private matchLinksToKinetics(): void {
    const { engine, mixture } = this;
    const tethered = mixture.kinetics === 'off' ? engine.tethered : mixture.kinetics === 'equilibrium';
    if (tethered === engine.tethered) return;
    engine.tethered = tethered;
    if (engine.links.some((monomer) => monomer !== NO_LINK)) relax(engine, mixture);
    else engine.setForceField(mixture);
  }
}
