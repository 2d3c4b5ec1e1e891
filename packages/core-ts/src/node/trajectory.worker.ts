import { serveTasks } from './threads.js';
import { trajectoryRunner } from './trajectory-task.js';

serveTasks(trajectoryRunner);
