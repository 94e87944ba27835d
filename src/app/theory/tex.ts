import type { Settings } from '../../settings/settings';
import type { Model } from '../../settings/theory-parameters';

const tex = String.raw;

const STRONG_LINKING = [
  tex`F = F_\mathrm{inter} + F_\mathrm{intra}(C_A,\mu_A) + F_\mathrm{intra}(C_B,\mu_B)`,
  tex`\tau F_\mathrm{inter} = \sum_i C_i \ln\frac{C_i}{C_i-\rho} + \rho\ln\!\Big(1+\frac{(C_A-\rho)(C_B-\rho)\,e^{\varepsilon}}{(\alpha\tau)^2}\Big) - 2\rho`,
  tex`\tau F_\mathrm{intra} = C\ln\frac{C}{C-P} + P\ln\!\Big(1+\frac{(C-P)\,e^{\mu}}{\alpha\tau}\Big) - P`,
];

const FREE_ENERGY: Record<Model, string[]> = {
  paper: [...STRONG_LINKING, tex`P = 2\rho`],
  extended: [...STRONG_LINKING, tex`P = \Big(2-\frac{\lambda k^2}{4\gamma\kappa}\Big)\rho`],
  full: [
    tex`\tau F = \sum_i \Big(C_i\ln\frac{C_i}{\alpha\tau} - C_i\Big) + \min_{\phi,\psi} G`,
    tex`G = \alpha\tau(\phi+\psi) - C_A\ln\phi - C_B\ln\psi + \rho\ln Z`,
  ],
};

function linkerStates(coupled: boolean): string {
  const oneEnd = coupled ? tex`2w(\phi+\psi) + ` : '';
  return tex`Z = 1 + ${oneEnd}2\phi\psi\,e^{\varepsilon} + \phi^2 e^{\mu_A} + \psi^2 e^{\mu_B}`;
}

const POTENTIALS = tex`W = -\frac{\partial^2 F}{\partial(C_A,C_B,\rho)^2}`;
const SPECTRUM = tex`S(k,\omega) = \big[\operatorname{diag}(1/S_0) + W + v\,I\big]^{-1}`;
const BARE = [
  tex`S_{0,A} = \frac{2\gamma_A k^2}{\gamma_A^2\omega^2 + k^4/L_A^2}`,
  tex`S_{0,\rho} = \frac{Dk^2}{D^2k^4+\omega^2}`,
  tex`D = \frac{\lambda}{4\gamma^2}`,
];
const LORENTZIANS = tex`S(k,\omega) = \sum_{n=1}^{3} \frac{e_n e_n^{\mathsf T}}{\omega^2+\Gamma_n^2}`;

/** The equations behind one question, in TeX. */
export function equationsFor(question: Settings['question'], model: Model, coupled: boolean): string[] {
  const byQuestion: Record<Settings['question'], string[]> = {
    spectrum: [SPECTRUM, ...BARE],
    overlay: [SPECTRUM, POTENTIALS],
    rates: [
      LORENTZIANS,
      tex`S^{-1}(k,0)\,e_n = \Gamma_n^2 \operatorname{diag}\!\Big(\frac{\gamma_A}{2k^2},\frac{\gamma_B}{2k^2},\frac{1}{Dk^2}\Big)e_n`,
    ],
    relaxation: [
      LORENTZIANS,
      tex`F(k,t) = \sum_{n=1}^{3} \frac{e_n e_n^{\mathsf T}}{2\Gamma_n}\,e^{-\Gamma_n|t|}`,
      tex`S(k) = F(k,0)`,
    ],
    potentials: [POTENTIALS, ...FREE_ENERGY[model], ...(model === 'full' ? [linkerStates(coupled)] : [])],
    stability: [tex`v_\mathrm{min} = -\min\operatorname{eig} W`, POTENTIALS],
    linker: [
      tex`\langle\Delta \mathbf Y^2\rangle = 6Dt`,
      BARE[2],
      tex`\langle y_i(0)\,y_i(t)\rangle = \frac{\lambda}{2\kappa\gamma}\,e^{-2\kappa t/\gamma}`,
    ],
  };
  return byQuestion[question];
}

/** The chain model, which is not the paper's. */
export const CHAIN_EQUATIONS = [
  tex`F(k,t) \propto \sum_{n,m} e^{-k^2\phi_{nm}(t)/2}`,
  tex`\phi_{nm} = \sum_{p>0}\frac{(U_{np}-U_{mp})^2}{\lambda_p} + \sum_p U_{np}U_{mp}\,d_p(t)`,
  tex`\hat d_p(s) = \frac{2/s}{s^2+\gamma s+\lambda_p+\Sigma(s)}`,
];
