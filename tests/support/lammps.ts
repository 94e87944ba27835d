// Needs lmp and mpirun on PATH: Debian's package lammps has both.
import { expect } from 'vitest';
import { run } from './cli';

const MPI = {
  OMPI_ALLOW_RUN_AS_ROOT: '1',
  OMPI_ALLOW_RUN_AS_ROOT_CONFIRM: '1',
  OMPI_MCA_rmaps_base_oversubscribe: '1',
  OMPI_MCA_mpi_yield_when_idle: '1',
  OMPI_MCA_btl: 'self,vader',
  OMP_NUM_THREADS: '1',
};

/** LAMMPS's last table: step, temperature, the pair, bond and angle energies, and the input's own columns. */
export async function runLammps(folder, input, { ranks = 1, ...variables } = {}) {
  const flags = Object.entries(variables).flatMap((entry) => ['-var', ...entry]);
  const { code, stdout, stderr } = await run('mpirun', ['-np', ranks, 'lmp', '-in', input, ...flags], {
    cwd: folder,
    env: { ...process.env, ...MPI },
  });
  expect(code, stdout + stderr).toBe(0);
  expect(stdout).toContain(`on ${ranks} procs`);
  return stdout
    .split('Step')
    .at(-1)
    .split('Loop time')[0]
    .split('\n')
    .filter((line) => /^\s*\d/.test(line))
    .map((line) => line.trim().split(/\s+/).map(Number));
}
