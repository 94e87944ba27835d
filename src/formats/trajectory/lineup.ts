import { quote } from '../../base/input-error';
import { range } from '../../numerics/arrays';
import { typesOf, type Frame, type Warn } from './frame';
import { IdPlaces } from './id-places';
import { refuse, type Place } from './sequence-error';

/** Puts each frame's particles in the order of the first. Those of types that are not followed may come and go. */
export class Lineup {
  /** The places, in the first frame, of the particles that every frame must have. */
  readonly followed: number[];
  /** Whether every frame so far had all the particles of the first. */
  keptAll = true;
  /** For each followed place, its particle's row in the latest frame. */
  readonly rowOf: Int32Array;
  private readonly types: string[];
  private readonly places: IdPlaces;
  private readonly isFollowed: Uint8Array;
  private readonly seenIn: Int32Array;
  /** Particles whose type has differed from that in the first frame, as reactions can cause. */
  private readonly retyped = new Set<number>();
  private othersVary = false;
  private visits = 0;

  constructor(
    private readonly first: Frame,
    private readonly follows: (type: string) => boolean,
  ) {
    this.types = typesOf(first);
    this.places = new IdPlaces(first.ids);
    this.isFollowed = Uint8Array.from(this.types, (type) => Number(follows(type)));
    this.followed = range(this.types.length).filter((place) => this.isFollowed[place]);
    this.rowOf = new Int32Array(this.types.length);
    this.seenIn = new Int32Array(this.types.length);
  }

  /** Writes the frame's fractions into `lined`. */
  arrange(frame: Frame, at: Place, lined: Float64Array): Float64Array {
    const { ids, types, fractions } = frame;
    const { first, seenIn, followed, isFollowed, rowOf, places } = this;
    const count = fractions.length / 3;
    if (Boolean(ids) !== Boolean(first.ids))
      refuse(at, 'Some frames have particle ids and some do not: it changes @.');
    if (!ids && !types && count !== seenIn.length) this.refuseChange(frame, at, undefined);
    const visit = ++this.visits;
    const firstTypes = first.types;
    let known = 0;
    let found = 0;
    for (let n = 0; n < count; n++) {
      let place = n;
      if (ids) place = places.of(ids[n]);
      else if (count !== seenIn.length || this.othersVary)
        place = this.follows(types![n]) ? (followed[found] ?? -1) : -1;
      if (place < 0) {
        if (types ? this.follows(types[n]) : followed.length === seenIn.length)
          this.refuseChange(frame, at, types?.[n], ids && `id ${ids[n]} first appears`);
        continue;
      }
      if (seenIn[place] === visit) refuse(at, `Particle ${ids![n]} is listed twice @.`);
      if (types && firstTypes && types[n] !== firstTypes[place]) {
        if (!ids) refuse(at, 'The particles change their order @, and have no ids to follow them by.');
        this.retyped.add(place);
      }
      seenIn[place] = visit;
      rowOf[place] = n;
      known++;
      found += isFollowed[place];
      lined[3 * place] = fractions[3 * n];
      lined[3 * place + 1] = fractions[3 * n + 1];
      lined[3 * place + 2] = fractions[3 * n + 2];
    }
    if (found < followed.length) {
      const lost = followed.find((place) => seenIn[place] !== visit)!;
      this.refuseChange(frame, at, this.types[lost], ids && `id ${first.ids![lost]} is missing`);
    }
    this.keptAll &&= known === seenIn.length;
    this.othersVary ||= !this.keptAll || count !== known;
    return lined;
  }

  report(warn: Warn): void {
    if (this.retyped.size)
      warn(
        `${this.retyped.size} particles change their type during the run. Each counts as what it is in the first frame.`,
      );
    if (this.othersVary) warn('Particles come or go during the run, but only of types that are left out.');
  }

  private refuseChange(frame: Frame, at: Place, type: string | undefined, detail?: string): never {
    const [before, now] = [this.types.length, frame.fractions.length / 3];
    const change =
      now === before
        ? `The particles change: ${detail} @.`
        : `The particle count changes, from ${before} to ${now} @.`;
    const hasOthers = type !== undefined && this.followed.some((place) => this.types[place] !== type);
    const remedy = hasOthers
      ? `leave type ${quote(type)} out of the species`
      : 'choose frames that have them';
    refuse(
      at,
      `${change} Spectra need the same particles throughout: ${remedy}, or give all the pieces if each processor wrote its own.`,
    );
  }
}
