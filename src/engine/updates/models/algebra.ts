import type { WorkAlgebra } from '../fiber/reconciler.ts';
import type { UpdatesReleaseName } from '../scenario.ts';
import { EXPIRATION_ALGEBRA } from './expiration-times.ts';
import { LANE_ALGEBRA } from './lanes.ts';

export function algebraOf(release: UpdatesReleaseName): WorkAlgebra {
  return release === '16.13' ? EXPIRATION_ALGEBRA : LANE_ALGEBRA;
}
