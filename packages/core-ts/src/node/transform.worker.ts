import { serveTasks } from './threads.js';
import { chunkRunner } from './transform-chunks.js';

serveTasks(chunkRunner);
