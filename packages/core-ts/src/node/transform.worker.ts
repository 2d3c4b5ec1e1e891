import { serveTasks } from './threads.js';
import { chunkRunner } from './transform-chunks.js';

await serveTasks(chunkRunner);
