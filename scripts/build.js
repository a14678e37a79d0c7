import { build } from 'esbuild';
import { bundleOptions, resetDist } from './bundle.js';

resetDist();
await build(bundleOptions);
