export const STEP_AXIS = {
  title: 'Step (thousands)',
  scale: 'linear',
  include: [0, 5],
  isHistory: true,
} as const;
