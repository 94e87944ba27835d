import type { Picture } from './picture';

const TURN = 2 ** 16;
/** The steps in which the picture catches up with a tight clump. It follows a looser one more slowly. */
const FOLLOW_STEPS = 3000;

/** Slides a periodic picture until its clump is in the middle, where the walls do not cut it to pieces. */
export class Centring {
  private readonly shift = [0, 0, 0];
  private step = 0;

  /** The lowest density mode along each axis says where the clump is, and how tight. */
  follow({ positions }: Picture, step: number): void {
    for (let axis = 0; axis < 3; axis++) {
      let [cosine, sine] = [0, 0];
      for (let n = axis; n < positions.length; n += 3) {
        const fromMiddle = 2 * Math.PI * ((positions[n] + this.shift[axis]) / TURN - 0.5);
        cosine += Math.cos(fromMiddle);
        sine += Math.sin(fromMiddle);
      }
      const tightness = Math.hypot(cosine, sine) / (positions.length / 3);
      const share = Math.min(1, (tightness * (step - this.step)) / FOLLOW_STEPS);
      this.shift[axis] -= (share * TURN * Math.atan2(sine, cosine)) / (2 * Math.PI);
    }
    this.step = step;
  }

  /** Overflow carries a particle through the wall. */
  shifted(picture: Picture): Picture {
    const shift = this.shift.map(Math.round);
    return { ...picture, positions: picture.positions.map((at, n) => at + shift[n % 3]) };
  }
}
