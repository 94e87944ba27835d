import { obstacleTo } from '../../theory/chains/request';
import { predictStudy } from '../compare/chain-model';
import { chainRequestFor } from '../compare/chain-request';
import type { StudyResult } from '../study/study';

/** A study's results for saving, with the chain model beside them where it has an answer. */
export function studyArrays(study: Omit<StudyResult, 'pictures'>): object {
  const { settings, linked, control } = study;
  const hasAnswer = linked.spectra && control.means && !obstacleTo(chainRequestFor(settings, linked.means));
  return { linked, control, ...(hasAnswer && { chains: predictStudy(study) }) };
}
