/** A stage is what a lesson shows beside its text. */
export interface StageProps {
  /** Until the student has predicted, nothing may show the answer. */
  hasPredicted: boolean;
}
