import { expect, it } from 'vitest';
import {
  ANALYSIS_PARAMETERS,
  CONTROL_PARAMETERS,
  CURRENT_PARAMETERS,
  STUDY_PARAMETERS,
} from '../../src/settings/analysis-parameters';
import { FIT_PARAMETERS } from '../../src/settings/fit-parameters';
import { MECHANICS_PARAMETERS } from '../../src/settings/mechanics-parameters';
import {
  COMPOSITION_PARAMETERS,
  FORCE_PARAMETERS,
  MOTOR_PARAMETERS,
  REACTION_PARAMETERS,
} from '../../src/settings/simulation-parameters';
import { THEORY_PARAMETERS } from '../../src/settings/theory-parameters';
import { VIEW_PARAMETERS } from '../../src/settings/view-parameters';

const GROUPS = {
  Theory: THEORY_PARAMETERS,
  Mixture: COMPOSITION_PARAMETERS,
  Reactions: REACTION_PARAMETERS,
  Motors: MOTOR_PARAMETERS,
  'Force field': FORCE_PARAMETERS,
  Spectra: { ...ANALYSIS_PARAMETERS, ...CURRENT_PARAMETERS },
  Study: { ...STUDY_PARAMETERS, ...CONTROL_PARAMETERS },
  Mechanics: MECHANICS_PARAMETERS,
  Fit: FIT_PARAMETERS,
  View: VIEW_PARAMETERS,
};

function allowed({ kind, range, integer, options }) {
  if (kind === 'number') return `${range[0]} to ${range[1]}${integer ? ', whole' : ''}`;
  return kind === 'choice' ? Object.keys(options).join(', ') : kind === 'flag' ? 'true, false' : 'text';
}

it('docs/settings.md is the parameter table (npx vitest run reference -u rewrites it)', async () => {
  const row = ([key, parameter]) =>
    `| \`${key}\` | ${parameter.default} | ${allowed(parameter)} | ${parameter.name}. ${parameter.help.replaceAll('|', '\\|')} |`;
  const tables = Object.entries(GROUPS).map(
    ([title, table]) =>
      `## ${title}\n\n| Key | Default | Values | Meaning |\n| --- | --- | --- | --- |\n${Object.entries(table).map(row).join('\n')}\n`,
  );
  const intro =
    '# Settings\n\nThese keys are the same in links, settings files, `--set` and the library. This page is written from the parameter table by a test.\n';
  await expect([intro, ...tables].join('\n')).toMatchFileSnapshot('../../docs/settings.md');
});
