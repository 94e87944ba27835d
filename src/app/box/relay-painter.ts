import type { Vector3 } from '../../numerics/vector3';
import type { Picture } from '../../workflows/run/picture';
import { PALETTES, type Palette } from '../plots/palette';
import { FlatPainter } from './flat-painter';
import { VIEW, type Painter } from './painter';

/** Paints flat at once, and hands its size, camera and picture to WebGL when asked. */
export class RelayPainter implements Painter {
  private painter: Painter;
  private size?: [number, number];
  private shown?: [Picture, Palette];
  private closed = false;

  constructor(private readonly parent: HTMLElement) {
    this.painter = new FlatPainter(parent, VIEW.eye);
  }

  get frameInterval(): number {
    return this.painter.frameInterval;
  }

  get eye(): Vector3 {
    return this.painter.eye;
  }

  /** If WebGL cannot be loaded or started, the flat painter stays. */
  async turnToWebGl(): Promise<void> {
    const next = await import('./webgl-painter')
      .then(({ WebGlPainter }) => (this.closed ? undefined : new WebGlPainter(this.parent, this.eye)))
      .catch(() => undefined);
    if (!next) return;
    this.painter.close();
    this.painter = next;
    if (this.size) next.resize(...this.size);
    if (this.shown) next.show(...this.shown);
  }

  show(picture: Picture, palette: Palette): void {
    this.painter.show(...(this.shown = [picture, palette]));
  }

  resize(width: number, height: number): void {
    // three rounds its canvas and its viewport differently, so a fraction would shift the picture.
    this.painter.resize(...(this.size = [Math.ceil(width), Math.ceil(height)]));
  }

  turn(left: number, up: number, zoom: number): void {
    this.painter.turn(left, up, zoom);
  }

  capture(): string {
    return this.painter.capture();
  }

  /** Keeps the picture that is on show, and gives a function that paints it on white, so many pixels square. */
  still(): (pixels: number) => string {
    const picture = this.shown?.[0];
    return (pixels) => {
      if (!picture) throw new Error('The box has not been drawn yet.');
      const side = Math.round(pixels / Math.min(devicePixelRatio, 2));
      this.painter.show(picture, PALETTES.light);
      this.painter.resize(side, side);
      const png = this.capture();
      this.painter.resize(...this.size!);
      this.painter.show(...this.shown!);
      return png;
    };
  }

  close(): void {
    this.closed = true;
    this.painter.close();
  }
}
