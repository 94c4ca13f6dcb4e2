import { join } from 'node:path';
import Papa from 'papaparse';
import { createWording } from '../../../grader/node/host/wording';
import { folderWith } from '../../support/command';

export const say = createWording('en');

export const sheetWith = (content) => join(folderWith({ 'sheet.csv': content }), 'sheet.csv');

export const cellsOf = (text, delimiter = ',') =>
  Papa.parse(String(text), { delimiter, skipEmptyLines: true }).data;

export const exercises = [
  { id: 'laplace', title: 'Laplace', points: 2 },
  { id: 'normal-laplace', title: 'Normal', points: 1 },
];

/** A result with these scores on the two exercises. */
export function student(id, name, scores = [2, 1], extra = {}) {
  return {
    id,
    name,
    score: scores.includes(null) ? null : scores[0] + scores[1],
    maxScore: 3,
    submitted: true,
    exercises: exercises.map(({ id, points }, index) => ({
      id,
      score: scores[index],
      maxScore: points,
      notes: [],
    })),
    notes: [],
    ...extra,
  };
}

export const resultsOf = (students, title = 'Sampling') => ({ title, exercises, students });

export function errorOf(action) {
  try {
    action();
  } catch (error) {
    if (error.name !== 'UsageError') throw error;
    return { key: error.key, ...error.data, message: say(error.key, error.data) };
  }
  return undefined;
}
