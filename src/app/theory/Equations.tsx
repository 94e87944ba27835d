import katex from 'katex';
import 'katex/dist/katex.min.css';
import type { ReactNode } from 'react';
import { useSettings } from '../state/settings';
import { CHAIN_EQUATIONS, equationsFor } from './tex';

export default function Equations(): ReactNode {
  const { question, model, coupled, system, display } = useSettings(
    'question',
    'model',
    'coupled',
    'system',
    'display',
  );
  const showsChains = question === 'spectrum' && system === 'chains' && display !== 'cuts';
  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- long equations must scroll by keyboard
    <section className="panel equations" aria-label="Equations in use" tabIndex={0}>
      {(showsChains ? CHAIN_EQUATIONS : equationsFor(question, model, coupled)).map((tex) => (
        <div key={tex} ref={(element) => void (element && katex.render(`\\displaystyle ${tex}`, element))} />
      ))}
    </section>
  );
}
