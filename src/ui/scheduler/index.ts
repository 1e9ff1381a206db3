export { schedulerLab } from '../../engine/scheduler/lab.ts';
export { releaseOf } from '../../engine/scheduler/releases.ts';
export { createView } from './view.tsx';
