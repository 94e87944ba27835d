// What the user has done to a drawn plot: turned a surface, or zoomed an axis.
import type { PlotlyHTMLElement } from 'plotly.js';
import type { Vector3 } from '../../numerics/vector3';
import type { Camera } from './raster';
import type { Scales } from './scale';

interface DrawnPlot extends PlotlyHTMLElement {
  /** Only here is the camera that the user has turned always up to date. */
  _fullLayout?: {
    scene?: { _scene?: { getCamera(): Record<'eye' | 'center' | 'up', Record<'x' | 'y' | 'z', number>> } };
  };
}

/** Those that each plot's element was last drawn with. */
export const drawnScales = new WeakMap<Element, Scales>();

function plotIn(frame: Element): DrawnPlot | null {
  return frame.querySelector<DrawnPlot>('.js-plotly-plot');
}

/** Of the surface inside an element, once plotly has drawn it. */
export function cameraIn(frame: Element): Omit<Camera, 'focalLength'> | undefined {
  const camera = plotIn(frame)?._fullLayout?.scene?._scene?.getCamera();
  if (!camera) return undefined;
  const [eye, target, up] = [camera.eye, camera.center, camera.up].map(({ x, y, z }): Vector3 => [x, y, z]);
  return { eye, target, up };
}

/** The axes of the plot inside an element that no longer have the range that they were given. */
export function zoomIn(frame: Element): Partial<Scales> {
  const plot = plotIn(frame);
  const scales = plot && drawnScales.get(plot);
  const zoom: Partial<Scales> = {};
  for (const name of ['x', 'y'] as const) {
    const range = plot?.layout?.[`${name}axis`]?.range as [number, number] | undefined;
    if (scales && range && String(range) !== String(scales[name].range))
      zoom[name] = { ...scales[name], range };
  }
  return zoom;
}
