// Drawing in depth without WebGL: a perspective camera, and pixels that keep whatever is nearest.
import { cross, dot, norm, type Vector3 } from '../../numerics/vector3';

export interface Camera {
  eye: Vector3;
  target: Vector3;
  up: Vector3;
  /** Pixels for a length of 1 at a distance of 1. */
  focalLength: number;
}

/** Gives pixels from the left, pixels from the top, and the distance in front of the camera. */
export type Projection = (x: number, y: number, z: number) => Vector3;

function unit(vector: Vector3): Vector3 {
  return vector.map((part) => part / norm(vector)) as Vector3;
}

export function projection(
  { eye, target, up, focalLength }: Camera,
  width: number,
  height: number,
): Projection {
  const ahead = unit(target.map((part, axis) => part - eye[axis]) as Vector3);
  const right = unit(cross(ahead, up));
  const above = cross(right, ahead);
  return (x, y, z) => {
    const seen: Vector3 = [x - eye[0], y - eye[1], z - eye[2]];
    const depth = dot(seen, ahead);
    const scale = focalLength / depth;
    return [width / 2 + scale * dot(seen, right), height / 2 - scale * dot(seen, above), depth];
  };
}

/** Red, green and blue of a `#rrggbb` colour. */
export function channels(hex: string): number[] {
  return [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
}

/** As a PNG. */
export function dataUrlOf(image: ImageData): string {
  const canvas = Object.assign(document.createElement('canvas'), {
    width: image.width,
    height: image.height,
  });
  canvas.getContext('2d', { willReadFrequently: true })!.putImageData(image, 0, 0);
  return canvas.toDataURL();
}

/** It starts transparent. */
export class Raster {
  readonly image: ImageData;
  /** 1 / depth, so that 0 is empty. */
  private readonly nearness: Float32Array;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.image = new ImageData(width, height);
    this.nearness = new Float32Array(width * height);
  }

  clear(background: string): void {
    const [pixel] = new Uint32Array(Uint8Array.of(...channels(background), 255).buffer);
    new Uint32Array(this.image.data.buffer).fill(pixel);
    this.nearness.fill(0);
  }

  /** The pixel must be within the raster. */
  put(x: number, y: number, depth: number, red: number, green: number, blue: number): void {
    const at = y * this.width + x;
    if (!(1 / depth > this.nearness[at])) return;
    this.nearness[at] = 1 / depth;
    const { data } = this.image;
    data[4 * at] = red;
    data[4 * at + 1] = green;
    data[4 * at + 2] = blue;
    data[4 * at + 3] = 255;
  }
}
