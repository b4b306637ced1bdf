import { parentPort, workerData } from 'node:worker_threads';
import { loadConfig } from '../config.js';
import { joinWriters } from '../io/interruption.js';
import { Renderer } from '../render/renderer.js';
import { type WorkerData, workOff } from './queue.js';

const { queue, gate, port = parentPort! } = workerData as WorkerData;
joinWriters(gate);
const renderer = new Renderer(queue.plan, queue.flags, await loadConfig(queue.flags));
for (const outcome of workOff(queue, renderer)) port.postMessage(outcome);
// A module from --config may hold a timer or a connection open. This ends the thread, not the process.
process.exit();
