import { serveTasks } from './threads.js';
import { trajectoryRunner } from './trajectory-task.js';

await serveTasks(trajectoryRunner);
