// Compiles each assembly/NAME/index.ts to dist/NAME.js, a module that exports the binary as base64.
// One binary a job keeps start-up short: a command compiles only the kernel that it uses.
import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import process from 'node:process';
import asc from 'assemblyscript/asc';

// The host owns the memory, so that a buffer of points can live in it. Kernels allocate nothing and never abort.
const FLAGS = ['-O3', '--noAssert', '--enable', 'simd', '--runtime', 'stub', '--importMemory', '--use', 'abort='];

async function compile(name) {
  let binary;
  const { error, stderr } = await asc.main([`assembly/${name}/index.ts`, '--outFile', 'kernel.wasm', ...FLAGS], {
    writeFile: (_path, contents) => {
      binary = contents;
    },
  });
  if (error) throw new Error(`${name}: ${error.message}\n${stderr}`);
  writeFileSync(`dist/${name}.js`, `export default '${Buffer.from(binary).toString('base64')}';\n`);
  writeFileSync(`dist/${name}.d.ts`, 'declare const base64: string;\nexport default base64;\n');
}

process.chdir(`${import.meta.dirname}/..`);
mkdirSync('dist', { recursive: true });
const named = process.argv.slice(2);
const kernels = readdirSync('assembly').filter((name) => existsSync(`assembly/${name}/index.ts`));
for (const name of named.length > 0 ? named : kernels) await compile(name);
