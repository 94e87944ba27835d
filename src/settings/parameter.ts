/** `saturating` gives most of a slider's travel to small values of either sign. */
export type SliderScale = 'linear' | 'log' | 'saturating';

interface Described {
  name: string;
  /** One sentence on what it means. */
  help: string;
}

export interface NumberParameter extends Described {
  kind: 'number';
  /** `_x` and `_{xy}` mark subscripts. */
  symbol?: string;
  default: number;
  /** The values that are accepted. */
  range: readonly [number, number];
  /** The values that the slider reaches, where they are fewer. */
  slider?: readonly [number, number];
  scale: SliderScale;
  integer?: boolean;
}

export interface ChoiceParameter<Value extends string = string> extends Described {
  kind: 'choice';
  default: Value;
  /** Each value with its label. */
  options: Record<Value, string>;
}

export interface FlagParameter extends Described {
  kind: 'flag';
  default: boolean;
}

export interface TextParameter extends Described {
  kind: 'text';
  default: string;
  /** Throws an InputError if the text is not acceptable. */
  check(text: string): void;
}

export type Parameter = NumberParameter | ChoiceParameter | FlagParameter | TextParameter;

export function number(
  spec: Omit<NumberParameter, 'kind' | 'scale'> & { scale?: SliderScale },
): NumberParameter {
  return { kind: 'number', scale: spec.range[0] > 0 ? 'log' : 'linear', ...spec };
}

export function choice<Value extends string>(
  spec: Described & { options: Record<Value, string>; default: NoInfer<Value> },
): ChoiceParameter<Value> {
  return { kind: 'choice', ...spec };
}

export function flag(spec: Described & { default?: boolean }): FlagParameter {
  return { kind: 'flag', default: false, ...spec };
}

export function text(spec: Omit<TextParameter, 'kind'>): TextParameter {
  return { kind: 'text', ...spec };
}

export type ValuesOf<Table extends Record<string, Parameter>> = {
  [Key in keyof Table]: Table[Key]['default'];
};
