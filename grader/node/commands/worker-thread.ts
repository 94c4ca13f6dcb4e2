import { parentPort, workerData } from 'node:worker_threads';
import { oncePer } from '../../core/common/once';
import { callsOver } from '../../core/common/remote-calls';
import type { Services } from '../../core/host';
import { localWorker, type WorkerData } from './workers';

// The entry of a worker's thread. Its services are those of the main thread.
const services: Services = {
  compile: (request) => call('compile', request),
  key: oncePer(String, (id: string) => call('key', id)),
  mistakes: oncePer(String, (id: string) => call('mistakes', id)),
  claimRun: (digest) => call('claimRun', digest),
  publishRun: (outcome) => call('publishRun', outcome),
};

const call = callsOver(parentPort!, localWorker(workerData as WorkerData, services));
