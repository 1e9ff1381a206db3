import { decodePackedLink, type Destination } from './packed-link.ts';
import type { Result } from './problem.ts';
import type { Session } from './session.ts';
import { readValuesScenario } from './values.ts';

export { encodeLink, type Destination } from './packed-link.ts';

/** Reads a whole address or its part from `#` on. One with nothing there opens the first screen. */
export function decodeLink(link: string): Result<Session | Destination> {
  return decodePackedLink(link, readValuesScenario);
}
