// This module loads plotly, so it is imported lazily, and its surfaces and heatmaps later still.
import Plotly from 'plotly.js/lib/core';
import { graphics } from '../browser/graphics';
import type { Figure } from './figure';
import { frameOf, repaintHeatmap } from './heatmap-repaint';
import type { Drawing, Look } from './plotly-axes';
import { drawLines } from './plotly-lines';
import { drawHeatmap } from './plotly-maps';
import { drawSurface } from './plotly-surface-drawing';
import { fitScales, type Scales } from './scale';
import { drawnScales } from './user-view';

/** Milliseconds without a change, after which a repainted heatmap is drawn in full. */
const SETTLE = 150;

export function toDrawing(figure: Figure, scales: Scales, look: Look): Drawing {
  if (figure.kind === 'lines') return drawLines(figure, scales.x, scales.y, look);
  return (figure.kind === 'heatmap' ? drawHeatmap : drawSurface)(figure, scales, look);
}

/** One plot in one element. It remembers its axes, so that they hold still. */
export class Plotter {
  /** Of the drawing that plotly last made. */
  private frame?: string;
  private ghost?: Float64Array;
  private settling?: number;
  private closed = false;

  constructor(private readonly element: HTMLElement) {}

  async draw(figure: Figure, look: Look, frozen: boolean): Promise<void> {
    if (figure.kind === 'surface') await import('./plotly-surface');
    if (figure.kind === 'heatmap') await import('./plotly-heatmap');
    if (this.closed || look.width < 10 || look.height < 10) return;
    const scales = fitScales(figure, drawnScales.get(this.element), frozen);
    drawnScales.set(this.element, scales);
    const drawing = toDrawing(figure, scales, look);
    // The user's zoom lasts until an axis changes its meaning.
    drawing.layout.uirevision = [figure.x, figure.y].map((axis) => axis.title + axis.scale).join();
    const frame = frameOf(drawing);
    clearTimeout(this.settling);
    // A new ghost can wait for the full drawing, except in a drag, which has none.
    const ghost = figure.kind === 'lines' ? undefined : figure.ghost;
    const canRepaint = frame && frame === this.frame && (!frozen || ghost === this.ghost);
    if (canRepaint && repaintHeatmap(this.element, drawing)) {
      // plotly still needs the values, to show them under the pointer.
      if (!frozen)
        this.settling = window.setTimeout(
          () => void this.react(drawing, frame, ghost).catch(() => undefined),
          SETTLE,
        );
      return;
    }
    await this.react(drawing, frame, ghost);
  }

  private async react(drawing: Drawing, frame: string | undefined, ghost?: Float64Array): Promise<void> {
    const config = {
      displayModeBar: false,
      showTips: false,
      doubleClick: 'reset',
      plotGlPixelRatio: graphics() === 'hardware' ? Math.max(devicePixelRatio, 2) : 1,
    } as const;
    // After a failure the next drawing is made in full, and reports it.
    this.frame = undefined;
    await Plotly.react(this.element, drawing.data, drawing.layout, config);
    this.frame = frame;
    this.ghost = ghost;
  }

  close(): void {
    this.closed = true;
    clearTimeout(this.settling);
    // Browsers allow few WebGL contexts, and plotly leaves its own to the garbage collector.
    const canvases = [...this.element.querySelectorAll('canvas')];
    Plotly.purge(this.element);
    for (const canvas of canvases)
      canvas.getContext('webgl')?.getExtension('WEBGL_lose_context')?.loseContext();
  }
}
