// The panels that can be saved. They enrol themselves, so a view does nothing to be saved as one lettered figure.
import { useContext, useLayoutEffect, type RefObject } from 'react';
import type { Settings } from '../../settings/settings';
import type { Facts } from '../plots/facts';
import type { Figure } from '../plots/figure';
import type { LegendEntry } from '../plots/legend-entries';
import { currentSettings } from '../state/settings';
import { OriginContext, type Source } from './origin';

/** The particles in their box. */
export interface Snapshot {
  kind: 'snapshot';
  legend: LegendEntry[];
  facts?: Facts;
  /** As the data URL of a square PNG, on white. */
  paint(pixels: number): string;
}

export interface Plotted {
  title: string;
  caption?: string;
  figure: Figure | Snapshot;
}

/** A panel as it was at the moment of an export. */
export interface SavedPanel extends Plotted {
  origin: Source & { settings: Settings };
  /** It holds the plot, whose camera or zoom a picture keeps. */
  frame: HTMLElement;
  place: Pick<DOMRect, 'left' | 'right' | 'top' | 'bottom'>;
}

const enrolled = new WeakMap<Element, () => SavedPanel>();

/** `frame` is the panel's `.plot-frame`, or its `.box`. */
export function useEnrolment(
  frame: RefObject<HTMLElement | null>,
  plotted: (() => Plotted) | undefined,
): void {
  const origin = useContext(OriginContext);
  useLayoutEffect(() => {
    const element = frame.current!;
    if (!plotted) return;
    enrolled.set(element, () => {
      const source = origin();
      return {
        ...plotted(),
        origin: { ...source, settings: { ...currentSettings(), ...source.settings } },
        frame: element,
        place: element.closest('.panel')!.getBoundingClientRect(),
      };
    });
    return () => void enrolled.delete(element);
  });
}

export function panelIn(frame: HTMLElement): SavedPanel {
  return enrolled.get(frame)!();
}

/** All that the view shows with this panel, itself included. */
export function panelsAround(frame: HTMLElement): SavedPanel[] {
  return [...frame.closest('main')!.querySelectorAll('.plot-frame, .box')]
    .filter(({ clientWidth }) => clientWidth > 0)
    .flatMap((each) => enrolled.get(each)?.() ?? []);
}
