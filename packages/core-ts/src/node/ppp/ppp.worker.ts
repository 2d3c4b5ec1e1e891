import { serveTasks } from '../threads.js';
import { pppRunner } from './runner.js';

await serveTasks(pppRunner);
