// The measured spectra that the user has opened.
import { create } from 'zustand';
import type { Answers, Measurement } from '../../formats/measured/measurement';
import { messageOf } from '../../base/input-error';
import { startTask, type Task } from '../browser/task';

export interface OpenMeasurement {
  file: File;
  answers: Answers;
  measurement: Measurement;
  /** Why the last answer was not taken. */
  problem?: string;
}

export const useMeasured = create<{ measured?: OpenMeasurement }>(() => ({}));

let reading: Task<Measurement> | undefined;

export function answerQuestions(change: Answers): void {
  const measured = useMeasured.getState().measured!;
  const answers = { ...measured.answers, ...change };
  reading?.cancel();
  useMeasured.setState({ measured: { ...measured, answers } });
  reading = startTask((worker) => worker.measurement(measured.file, answers));
  reading.result.then(
    (measurement) => useMeasured.setState({ measured: { file: measured.file, answers, measurement } }),
    (error: unknown) => useMeasured.setState({ measured: { ...measured, problem: messageOf(error) } }),
  );
}

export async function openMeasuredFile(file: File): Promise<void> {
  const measurement = await startTask((worker) => worker.measurement(file, {})).result;
  reading?.cancel();
  useMeasured.setState({ measured: { file, answers: {}, measurement } });
}
