import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { evaluateExpression } from '../../src/settings/expression';
import { readLink, toFragment } from '../../src/settings/link';
import { fromPin, toPin } from '../../src/settings/pin';
import { PRESETS } from '../../src/settings/presets';
import { DEFAULTS, PARAMETERS, pick, THEORY_INPUT_KEYS } from '../../src/settings/settings';
import { positionOf, valueAt } from '../../src/settings/slider-scale';
import { createSettings } from '../../src/settings/validate';
import { checkComposition, plannedSize } from '../../src/simulation/limits';
import { SEEDED } from '../support/checks';

function anyValue(parameter) {
  if (parameter.kind === 'choice') return fc.constantFrom(...Object.keys(parameter.options));
  if (parameter.kind === 'flag') return fc.boolean();
  if (parameter.kind === 'text') return fc.constant(parameter.default);
  const [min, max] = parameter.range;
  return fc
    .double({ min, max, noNaN: true })
    .map((value) => (parameter.integer ? Math.round(value) : value) + 0);
}

const anySettings = fc.record(
  Object.fromEntries(Object.entries(PARAMETERS).map(([key, parameter]) => [key, anyValue(parameter)])),
);

describe('links', () => {
  it('hold only what differs from the defaults', () => {
    expect(toFragment(createSettings({ model: 'full', epsilon: 3.5, v: 2.4 }))).toBe(
      '#format=1&model=full&epsilon=3.5&v=2.4',
    );
  });

  it('restore any state exactly, pin included', () => {
    fc.assert(
      fc.property(anySettings, anySettings, (state, pinned) => {
        const settings = { ...state, pin: toPin(pinned) };
        const { values, problems } = readLink(`https://example.org/gel/${toFragment(settings)}`);
        expect(problems).toEqual([]);
        expect({ ...DEFAULTS, ...values }).toEqual(settings);
        expect(fromPin(values.pin)).toEqual(pick(pinned, THEORY_INPUT_KEYS));
      }),
      SEEDED,
    );
  });

  it('name each bad entry and keep the rest', () => {
    const { values, problems } = readLink(
      '#format=9&v=abc&rho0=0.1&Epsilon=3&linkers=2.5&model=%E0%A4&box=&__proto__=1&cA=2&cA=3&pin=v:-1',
    );
    expect(values).toEqual({ rho0: 0.1, cA: 2 });
    const causes = [
      /newer/,
      /^v must be a number/,
      /Did you mean epsilon/,
      /whole number/,
      /^model must be one of/,
      /^box/,
      /not a setting/,
      /twice/,
      /^In pin, v/,
    ];
    expect(problems).toEqual(causes.map((cause) => expect.stringMatching(cause)));
  });

  it('survive being pasted', () => {
    expect(readLink(' https://example.org/#format=1&amp;v=1e+1&epsilon=−3\n')).toEqual({
      values: { v: 10, epsilon: -3 },
      problems: [],
    });
    expect(readLink('https://example.org/gel/')).toEqual({ values: {}, problems: [] });
  });

  it('never throw', () => {
    fc.assert(
      fc.property(fc.string({ unit: fc.constantFrom(...'#&=%v1e-.:,pinformat') }), (text) => {
        expect(() => createSettings(readLink(text).values)).not.toThrow();
      }),
      SEEDED,
    );
  });
});

describe('expressions', () => {
  it.each([
    ['2pi/100', (2 * Math.PI) / 100],
    ['2π', 2 * Math.PI],
    ['−1e-3', -0.001],
    ['ln(2) + sqrt(4)^3', Math.LN2 + 8],
  ])('evaluate %s', async (text, value) => expect(await evaluateExpression(text)).toBeCloseTo(value, 14));

  it.each([
    '',
    'v',
    '1/0',
    'sqrt(-1)',
    '1,5',
    'x=3',
    'import(1)',
    'pi.constructor',
    '"a"',
    '1:1e9',
    '9!',
    'sqrt',
    'true',
    '1+'.repeat(200) + '1',
  ])('refuse %j', (text) => expect(evaluateExpression(text)).rejects.toThrow(/not a number|comma/));
});

describe('sliders', () => {
  it('give only valid values', () => {
    for (const [key, parameter] of Object.entries(PARAMETERS).filter(([, { kind }]) => kind === 'number')) {
      for (const position of [0, 0.001, 0.37, 0.999, 1])
        expect(() => createSettings({ [key]: valueAt(parameter, position) })).not.toThrow();
    }
  });

  it('give ε most of its travel below 10', () => {
    expect(positionOf(PARAMETERS.epsilon, 10)).toBeGreaterThan(2 / 3);
  });
});

it.each(PRESETS)('the preset “$name” can be run, at any size that it names', ({ name, values }) => {
  const settings = createSettings(values);
  expect(() => checkComposition(settings)).not.toThrow();
  const named = /([\d,]+) particles/.exec(name)?.[1].replace(',', '');
  // The default box holds a whole number of chains: 76 of 40 beads, or 150 of 20.
  const whenCoupled = { 40: 3790, 20: 3750 }[settings.lengthA];
  expect(plannedSize(settings).particles).toBe(Number(named ?? (settings.coupled ? whenCoupled : 3664)));
});
