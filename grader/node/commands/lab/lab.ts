import { existsSync, readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { UsageError } from '../../../core/common/errors';
import { openCourse } from '../../course/course';
import { writeWhole } from '../../host/files';
import { summariseExercises } from '../handout/summarise';
import type { VendorOptions } from '../options';
import { labPage } from './lab-page';

export interface LabOptions extends Omit<VendorOptions, 'seed'> {
  out: string;
  /** Adds the worked solutions, for after the deadline. */
  solutions?: boolean;
}

export interface LabReport {
  /** The absolute path of the page. */
  out: string;
  ids: string[];
  bytes: number;
}

/** Writes the one HTML file in which students read, write, check and download their work. */
export async function lab(options: LabOptions): Promise<LabReport> {
  if (!/\.html?$/i.test(options.out)) throw new UsageError('lab.needHtml', { path: options.out });
  const out = resolve(options.out);
  const isLab = (): boolean =>
    statSync(out).isFile() && readFileSync(out, 'utf8').includes('data-packed="grader"');
  if (existsSync(out) && !isLab()) throw new UsageError('lab.notALab', { path: options.out });
  const course = openCourse(options, true);
  const exercises = await summariseExercises(course, options, false);
  const page = labPage(course, exercises, options);
  writeWhole(out, page);
  return { out, ids: exercises.map(({ exercise }) => exercise.id), bytes: Buffer.byteLength(page) };
}
