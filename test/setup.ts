import fc from 'fast-check';

const { BIREL_SEED = '' } = process.env;
if (!/^\d{0,15}$/.test(BIREL_SEED)) throw new Error(`BIREL_SEED must be a whole number, and not "${BIREL_SEED}"`);

fc.configureGlobal({ seed: BIREL_SEED === '' ? 20_261_220 : Number(BIREL_SEED) });
