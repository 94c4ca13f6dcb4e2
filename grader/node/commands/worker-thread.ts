import { parentPort, workerData } from 'node:worker_threads';
import { oncePer } from '../../core/common/once';
import type { Services } from '../../core/verdict/settings';
import { connect } from './thread-calls';
import { localWorker, type WorkerData } from './workers';

// The entry of a worker's thread. Its services are those of the main thread.
const services: Services = {
  build: (source) => call('build', source),
  findTypeProblems: (files) => call('findTypeProblems', files),
  listEdits: (request) => call('listEdits', request),
  key: oncePer(String, (id: string) => call('key', id)),
  mistakes: oncePer(String, (id: string) => call('mistakes', id)),
  claimRun: (digest) => call('claimRun', digest),
  publishRun: (outcome) => call('publishRun', outcome),
};

const call = connect(parentPort!, localWorker(workerData as WorkerData, services));
