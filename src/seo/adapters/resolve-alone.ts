import { snapshot } from '../../dispatcher/snapshot';
import type { StaticHead } from '../../dispatcher/static-head';
import { requeue } from '../../resolver/queues';
import type { Queues } from '../../resolver/queues';
import type { HeadInput } from '../../tags/input';
import { toTags } from '../../tags/to-tags';

/** What the resolver makes of one input. A dispatcher would bring the DOM writer into the bundle. */
export function resolveAlone(input: HeadInput): StaticHead {
  const queues: Queues = new Map();
  requeue(queues, { rank: 0, priority: 0, tags: new Map() }, toTags(input), 0);
  return snapshot(queues);
}
