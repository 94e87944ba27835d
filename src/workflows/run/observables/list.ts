import type { Observable } from '../observable';
import { activity } from './activity';
import { currents } from './currents';
import { directed } from './directed';
import { means } from './means';
import { motion } from './motion';
import { rheology } from './rheology';
import { spectra } from './spectra';
import { structure } from './structure';

/** All that is measured. Each name is a field of results, in files too, and so must never change. */
export const OBSERVABLES = {
  means,
  spectra,
  motion,
  structure,
  rheology,
  directed,
  activity,
  currents,
};

type Observables = typeof OBSERVABLES;
export type ObservableName = keyof Observables;

export type Results = {
  [Name in keyof Observables]?: Observables[Name] extends Observable<infer Result> ? Result : never;
};

export type SavedBy<Name extends ObservableName> =
  Observables[Name] extends Observable<unknown, infer Saved> ? Saved : never;

export function eachObservable(): [ObservableName, Observable][] {
  return Object.entries(OBSERVABLES) as [ObservableName, Observable][];
}
