/** Up to this many particles stay in a processor's cache. Larger systems are laid out and searched to suit memory. */
export const CACHED_PARTICLES = 50_000;
