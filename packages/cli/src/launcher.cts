#!/usr/bin/env node
// The `trfkit` command. Node's ES module loader takes as long as a small job, so each command that people run in loops
// is also bundled alone, as one CommonJS file. scripts/bundle.js lists them.
declare const TRFKIT_QUICK_COMMANDS: string[];

const asked = process.argv[2];
if (TRFKIT_QUICK_COMMANDS.includes(asked)) module.require(`./${asked}.command.cjs`);
else void import('./main.js');
