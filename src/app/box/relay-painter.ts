import type { Vector3 } from '../../numerics/vector3';
import type { Picture } from '../../workflows/run/picture';
import type { Palette } from '../plots/palette';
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

  close(): void {
    this.closed = true;
    this.painter.close();
  }
}
