import commonjs from '@rollup/plugin-commonjs';
import nodeResolve from '@rollup/plugin-node-resolve';
import { build } from 'esbuild';
import { rollup } from 'rollup';
import forEsbuild from 'xslt-view/esbuild';
import forRollup from 'xslt-view/vite';

const bundle = (entry, outfile, options) =>
  build({ entryPoints: [entry], outfile, bundle: true, plugins: [forEsbuild()], ...options });

await bundle('program.js', 'out/program.mjs', { platform: 'node', format: 'esm' });
await bundle('program.js', 'out/program.cjs', { platform: 'node', format: 'cjs' });
await bundle('worker.js', 'out/worker.js', { conditions: ['workerd', 'worker'], globalName: 'worker' });

const rolled = await rollup({ input: 'program.js', plugins: [forRollup(), nodeResolve(), commonjs()] });
await rolled.write({ file: 'out/rolled.mjs' });
