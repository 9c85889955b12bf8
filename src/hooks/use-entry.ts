import {
  canWriteInCleanup,
  useBeforeLayout,
  useEffect,
  useLayoutEffect,
  useMemo,
  useState,
  useUnmountEffect,
} from '#framework';
import { announce, completeChange, effectsAreDue, flushFor } from '../dispatcher/schedule';
import type { Change } from '../dispatcher/schedule';
import { createEntry } from '../dispatcher/store';
import { isChange, toStatement, update, withdraw } from '../dispatcher/update';
import { nextRank } from '../resolver/queues';
import { findProblems } from '../tags/check';
import type { HeadInput, OneOrMany } from '../tags/input';
import { warn } from '../tags/warn';
import { useStore } from './context';

/**
 * The work behind every hook and component: keeps one entry in the queues while it is mounted.
 * Several inputs keep the order of tags across fields; the first gives the priority.
 */
export function useEntry(caller: string, inputs: OneOrMany<HeadInput>): void {
  const store = useStore();
  // Effects run child first and again under StrictMode; only the first render gives tree order.
  const [rank] = useState(nextRank);
  const entry = useMemo(() => createEntry(store, rank), [store, rank]);
  const statement = toStatement(store, inputs);
  try {
    if (process.env.NODE_ENV !== 'production') warn(entry, caller, findProblems(inputs));
  } catch {}

  // A server runs no effects, and React before 19 warns there of a layout effect.
  const collects = !store.writer;
  if (collects) update(entry, statement);
  const useCommitEffect = collects ? useEffect : useLayoutEffect;
  const useLeaveEffect = collects ? useEffect : useUnmountEffect;

  // A mount is announced by value: StrictMode in React 16 and 17 renders an entry that never mounts.
  const describeChange = (): Change | false =>
    isChange(entry, statement) && (entry.signature ? entry : statement.signature);

  useBeforeLayout(() => {
    if (collects) return;
    // A hidden Activity runs no other effect, and its tags may still be waiting to go.
    if (!entry.signature) flushFor(entry);
    announce(store, describeChange());
  });

  useCommitEffect(() => {
    const change = describeChange();
    update(entry, statement);
    if (change) completeChange(change);
  });

  useLeaveEffect(() => () => withdraw(entry), [entry]);

  useEffect(() => flushFor(entry));

  useEffect(
    () => () => {
      if (entry.signature) {
        // Still mounted: an Activity hides it, or StrictMode is about to bring it straight back.
        announce(store, entry.signature);
        withdraw(entry);
      } else if (canWriteInCleanup(effectsAreDue())) {
        flushFor(entry);
      }
    },
    [store, entry],
  );
}
