import type { ReactNode } from 'react';
import { defaultBounds, parseFreeKnobs, spellFreeKnobs, type FreeKnob } from '../../settings/fit-parameters';
import { KNOB_NAMES, KNOBS, knobsOverlap, type Knob } from '../../settings/knobs';
import { keysOf } from '../../settings/settings';
import { readValue } from '../../settings/validate';
import { Button } from '../controls/Button';
import { Select } from '../controls/Choice';
import { NumberField } from '../controls/NumberField';
import { changeSettings, useSetting } from '../state/settings';

/** Throws if the bounds make no sense, which the field then shows. */
function setFree(free: FreeKnob[]): void {
  changeSettings({ fit: readValue('fit', spellFreeKnobs(free)) });
}

export function AlsoFit(): ReactNode {
  const free = parseFreeKnobs(useSetting('fit'));
  const others = keysOf(KNOBS).filter((knob) => !free.some((own) => knobsOverlap(own.knob, knob)));
  return (
    <Select<Knob | ''>
      label="Also fit"
      options={{ '': 'Also fit…', ...Object.fromEntries(others.map((knob) => [knob, KNOB_NAMES[knob]])) }}
      value=""
      onChange={(knob) => knob && setFree([...free, { knob, bounds: defaultBounds(knob) }])}
    />
  );
}

export function FreeKnobs(): ReactNode {
  const free = parseFreeKnobs(useSetting('fit'));
  return (
    <>
      {free.map(({ knob, bounds }, n) => {
        const { name } = KNOBS[knob];
        const setBounds = (next: [number, number]): void => setFree(free.with(n, { knob, bounds: next }));
        return (
          <div key={knob} className="inline-field bounds">
            <strong>{name}</strong>
            from{' '}
            <NumberField
              label={`Lower bound of ${name}`}
              value={bounds[0]}
              onCommit={(low) => setBounds([low, bounds[1]])}
            />
            to{' '}
            <NumberField
              label={`Upper bound of ${name}`}
              value={bounds[1]}
              onCommit={(high) => setBounds([bounds[0], high])}
            />
            <Button
              icon="close"
              look="quiet"
              label={`Do not fit ${name}`}
              onClick={() => setFree(free.toSpliced(n, 1))}
            />
          </div>
        );
      })}
    </>
  );
}
