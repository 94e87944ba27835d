import { create } from 'zustand';
import type { Question } from '../controllers/question';

export const useQuestion = create<{ open?: Question & { answer(yes: boolean): void } }>(() => ({}));

/** Asks before something is lost. Closing the dialog means no. */
export function confirmLoss(question: Question): Promise<boolean> {
  useQuestion.getState().open?.answer(false);
  return new Promise((resolve) => {
    const answer = (yes: boolean): void => {
      useQuestion.setState({ open: undefined });
      resolve(yes);
    };
    useQuestion.setState({ open: { ...question, answer } });
  });
}
