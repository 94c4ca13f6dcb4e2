import { parentPort, workerData } from 'node:worker_threads';
import type { Services } from '../grading/services';
import { oncePer } from '../system/once';
import { type LaneData, localLane } from './lane';
import { connect } from './thread-calls';

// The entry of a lane's thread. Its services are those of the main thread.
const services: Services = {
  build: (source) => call('build', source),
  findTypeProblems: (files) => call('findTypeProblems', files),
  key: oncePer(String, (id: string) => call('key', id)),
  mistakes: oncePer(String, (id: string) => call('mistakes', id)),
};

const call = connect(parentPort!, localLane(workerData as LaneData, services));
