export interface Question {
  title: string;
  text: string;
  /** The labels of the two answers. */
  yes: string;
  no: string;
}
