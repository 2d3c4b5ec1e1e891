// Property tests draw the same inputs on every run. TRFKIT_SEED tries others.
import fc from 'fast-check';

fc.configureGlobal({ seed: Number(process.env.TRFKIT_SEED ?? 2296) });
