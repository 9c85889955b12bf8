// The attributes of <html> and <body>. Each attribute, class and style declaration has its own queue.
import { formatNote, MARK, rootValueName } from '../../core/mark';
import type { AddTags, HookTag, Kind, NodeState, Page, Slot } from '../../core/model';
import { createTag } from '../../core/queues';
import { setMark, stateOf } from '../../dom/element';
import { rootOf, setRootValue } from '../../dom/root-value';
import { takeOver } from '../../dom/server-tags';
import { toValue } from '../../input/attributes';
import { lastOf } from '../../input/values';
import { rootIdentity } from './values';

/** What kruin has done to one value of a root. `undefined` is absent. */
interface RootValue {
  ownValue: string | undefined;
  /** It was there, and may be a hand-written template's. */
  mayBeServers: boolean;
  /** What the hooks last wanted, and how the browser spells that. */
  wantedValue?: string | undefined;
  shownValue?: string | undefined;
  rootNote?: string;
}

/** It is dropped when the root is wiped or replaced, so that all is written anew. */
interface RootState extends NodeState {
  rootValues?: Map<string, RootValue>;
}

/** In a saved DOM, a longer one on `<html>` could push the charset out of the first 1,024 bytes. */
const LONGEST_MARK = 400;

function getRootValue(root: HTMLElement, name: string): string | undefined {
  const part = name.slice(1);
  if (name[0] === '.') return root.classList.contains(part) ? '' : undefined;
  if (name[0] !== ':') return root.getAttribute(name) ?? undefined;
  const value = root.style.getPropertyValue(part);
  return value ? value + (root.style.getPropertyPriority(part) && '!important') : undefined;
}

function writeSlot(page: Page, slot: Slot): void {
  const { identity, queue } = slot;
  const root = rootOf(page, identity);
  const name = rootValueName(identity);
  const tag = lastOf(lastOf(queue));
  const wanted = tag && `${tag.text}`;
  const current = getRootValue(root, name);
  const serverTag = page.serverTags.get(identity);
  if (!takeOver(page, slot, wanted === current)) return;

  const values = ((stateOf(page, root) as RootState).rootValues ??= new Map<string, RootValue>());
  const isAfresh = page.isHydrating === false || tag?.entry!.statement!.isHydrating === false;
  const value: RootValue = values.get(name) ?? {
    ownValue: serverTag ? (serverTag.ownTags?.[0]!.text as string | undefined) : current,
    mayBeServers: !serverTag && !isAfresh && wanted === current,
  };
  if (serverTag) value.shownValue = current;
  // In a hand-written template a value that agrees is the server's, like the tags that do.
  const own = value.mayBeServers && page.isHandWritten ? undefined : value.ownValue;

  // What other code changed since is left alone, until the hooks want something else.
  const isDue = tag ? serverTag || wanted !== value.wantedValue : current === value.shownValue;
  if (isDue && (wanted ?? own) !== current) setRootValue(page, identity, wanted ?? own);
  const shown = getRootValue(root, name);
  if (isDue) value.shownValue = shown;
  value.wantedValue = wanted;
  const ownTags = own === undefined ? [] : [{ name: root.localName, attributes: {}, text: own }];
  value.rootNote = formatNote(queue.length, identity, ownTags);
  if (tag) values.set(name, value);
  else values.delete(name);

  // The mark also shows when the root is wiped. Hydration leaves it as it is.
  if (shown !== current || !tag || (isAfresh && !serverTag && !root.hasAttribute(MARK))) {
    const mark = [...values.values()].map(({ rootNote }) => rootNote).join(' ');
    setMark(
      page,
      root,
      mark.length > LONGEST_MARK && root !== page.document.body ? '1' : mark || undefined,
    );
  }
}

export const htmlKind: Kind = { name: 'html', writeSlot };
export const bodyKind: Kind = { name: 'body', writeSlot };

export function addRootValue(tags: HookTag[], kind: Kind, name: string, text: string): void {
  tags.push(createTag(kind, rootIdentity(kind.name, name), {}, text));
}

export const addLang: AddTags = (tags, { lang, language }) => {
  const text = toValue(lang) ?? toValue(language);
  if (text !== undefined) addRootValue(tags, htmlKind, 'lang', `${text}`);
};
