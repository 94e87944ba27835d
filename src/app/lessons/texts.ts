// What each lesson says. tests/support/lesson-claims.ts measures every claim, and has to change with it.
import type { LessonName } from './setups';

export interface LessonText {
  /** Neither this, the question nor the title gives the answer away. */
  scene: string;
  question: string;
  answers: string[];
  /** The index of the right answer. */
  right: number;
  task: string;
  explanation: string;
}

export const TEXTS: Record<LessonName, LessonText> = {
  spectrum: {
    scene:
      'Molecules never keep still, so a ripple in their density soon fades. Its wave number k is 2π over its wavelength. Its spectrum S(k,ω) is a peak, and the faster the ripple fades, the wider the peak.',
    question: 'Make the ripple half as long. What happens to the width of the peak?',
    answers: ['It halves', 'It doubles', 'It grows four times'],
    right: 2,
    task: 'Double k, and compare the two bars.',
    explanation:
      'These molecules wander at random, and to wander half as far takes a quarter of the time. So the ripple fades four times as fast, and its peak is four times as wide. This is how scattering light or neutrons off a liquid tells us how fast its molecules move.',
  },
  gelation: {
    scene:
      'Here are 76 chains, drifting apart among 375 small linkers. A linker with an end on each of two chains is a bridge, and bridged chains form a cluster. Once a cluster reaches right across the box, the liquid has become a gel.',
    question: 'How many bridges does the average chain hold when the gel first forms?',
    answers: ['One or two', 'About five', 'About ten'],
    right: 0,
    task: 'ε sets how firmly a linker holds on. Raise it to about 6, and watch the purple cluster grow.',
    explanation:
      'A chain with two bridges is reached by one and leads on by the other. Once enough chains do that, a cluster never runs out of chains to add. Further bridges gather the stragglers and thicken the net. Lower ε to 0, and the gel melts again.',
  },
  linking: {
    scene:
      'The dots show a short ripple fading in this liquid of chains: 1 is the whole ripple, and 0 is none. The line is the chain model, a theory that treats each chain as beads on springs.',
    question: 'Link the chains into a gel. What does the ripple do then?',
    answers: ['It fades sooner', 'It fades as before', 'It lasts longer'],
    right: 2,
    task: 'ε sets how firmly a linker holds on. Raise it to 9, and give the dots twenty seconds to settle.',
    explanation:
      'At first a bead moves as it did, because it has yet to feel the links. Then the net holds it back. At a time of 30, about a tenth of the ripple is left in the liquid, and about a third in the gel. The chain model comes close to both, without being fitted to the dots.',
  },
  pulling: {
    scene:
      'Linkers have joined these chains into a gel. Now and then one lets go, and takes hold again. If you stretch the gel, it pulls back. That pull, for each unit of area, is the stress.',
    question: 'Stretch the gel, and hold it still. What does the stress do?',
    answers: ['It stays, as in a rubber band', 'It dies away', 'It keeps growing'],
    right: 1,
    task: 'Drag the handle under the box to 0.5, and wait ten seconds. Then raise ε to 12, so that the linkers hold far more firmly, and drag on to 1.',
    explanation:
      'A linker that lets go frees a stretched strand, and then takes hold where it is slack. So the gel stays in one piece, but forgets its old shape: it is a solid to a quick pull, and a liquid to a slow one. At ε = 12 the linkers hardly ever let go, and most of the stress stays.',
  },
  collapse: {
    scene:
      'In this gel, linkers keep catching and releasing the chains. The beads also repel each other, so that no two are in one place. The plot shows how uneven the density is, from long ripples on the left to short ones on the right.',
    question: 'Take the repulsion away. What do the chains do?',
    answers: ['They spread more evenly', 'They stay as they are', 'They gather into clumps'],
    right: 2,
    task: 'Lower the repulsion v to 0, and watch for ten seconds. The beads shrink as it goes.',
    explanation:
      'A linker can only join chains that are close, and then it keeps them close. So linking acts as an attraction, which the repulsion holds off. Without it, the long ripples soon grow, on average to over twice their strength. Chains with no links would stay spread out. Theory puts a sharp limit at v_{min}, but this box gives way gradually.',
  },
  window: {
    scene:
      'To measure a spectrum, we follow a ripple for a limited time, called the window. Here we follow the longest ripple in a liquid of chains for 100 snapshots, a time of 5. The peak comes out with a half-width of about 0.38.',
    question: 'Follow one ripple for four times as long. What half-width will you measure?',
    answers: ['A quarter as much', 'Half as much', 'The same'],
    right: 0,
    task: 'Raise the window from 100 to 400, and compare the two bars.',
    explanation:
      'The chains have not changed, yet the half-width drops to about 0.095. This ripple has hardly begun to fade when the window ends, so the width is the window’s own: 1.9 divided by its length. The wiggles come from that cut too. Trust a width only if the ripple fades while you watch.',
  },
  limits: {
    scene:
      'The dots show a short ripple fading in a large simulated gel. The theory in the paper behind Gelscope treats each chain as one point. Its links are an attraction, held off by a repulsion v, and they make no net.',
    question: 'Compared with the simulation, how fast does a ripple fade in the paper’s theory?',
    answers: ['Much more slowly', 'About as fast', 'Much faster'],
    right: 2,
    task: 'Compare the purple line with the dots. Can you bring it onto them with v, before the theory collapses?',
    explanation:
      'The simulated ripple takes a time of about 12 to halve. In the paper’s theory the repulsion pushes it down, and it halves in under 0.5. No stable v makes that more than 2. The chain model has bending chains and a net to hold them, and gives about 9. A theory can only show what was put into it.',
  },
};
