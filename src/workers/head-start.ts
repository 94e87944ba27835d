type OnCrash = (reason: string) => void;

export interface HeadStart<Started> {
  /** The worker that is waiting to be taken. */
  spare?: Started;
  spawn(onCrash: OnCrash): Started;
}

/** Starts a worker now, and hands it to the first who asks. If it crashes before that, they get a new one. */
export function headStart<Started>(spawn: (onCrash: OnCrash) => Started): HeadStart<Started> {
  let report: OnCrash = () => (early.spare = undefined);
  const early: HeadStart<Started> = {
    spare: spawn((reason) => report(reason)),
    spawn(onCrash) {
      const taken = early.spare;
      if (!taken) return spawn(onCrash);
      [early.spare, report] = [undefined, onCrash];
      return taken;
    },
  };
  return early;
}
