import type { LabData } from '../../core/report/lab-data';
import { part } from './dom';
import { Lab } from './lab';

new Lab(JSON.parse(part('data').textContent) as LabData).start();
