import type { ReactNode } from 'react';
import { Choice } from '../../controls/Choice';
import { NumberControl } from '../../controls/NumberControl';
import { CurvePanel, useSystemVariants } from '../CurvePanel';

export function Relaxation(): ReactNode {
  const variants = useSystemVariants();
  return (
    <>
      <div className="toolbar">
        <Choice name="pair" />
        <Choice name="axes" />
        <NumberControl name="k" />
      </div>
      <div className="grid">
        <CurvePanel className="tall" quantity="decay" variants={variants} />
        <CurvePanel quantity="static" variants={variants} />
        <CurvePanel quantity="width" variants={variants} />
      </div>
    </>
  );
}
