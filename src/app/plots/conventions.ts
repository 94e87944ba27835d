/** How measured spectra are normalised, as captions and saved pictures say it. */
export const CONVENTION_WORDS = {
  species: 'Species convention: per √(N_a N_b), tapered',
  dynasor: 'Dynasor convention: per particle, no taper',
};
