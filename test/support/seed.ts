import * as fc from 'fast-check';

// FUZZ=2000 tries that many fresh cases of each property in place of the usual seeded ones.
fc.configureGlobal(process.env.FUZZ ? { numRuns: Number(process.env.FUZZ) } : { seed: 1926, numRuns: 60 });
