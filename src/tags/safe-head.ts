// An allow-list for head input that someone else wrote. Nothing is passed on as it came: each
// result is built from checked strings, so `key`, `id`, `omit` and `priority` never survive.
import { toAttributes } from './attributes';
import type { HeadInput, LinkInput, MetaInput, ScriptInput } from './input';
import { JSON_LD } from './tag';
import { isObject, toList } from './values';
import { warn } from './warn';

type Fields = Record<string, string | undefined>;

const TEXT_FIELD = /^(title|titleTemplate|defaultTitle|lang|language)$/;
const META_ATTRIBUTE = /^(name|property|itemprop|content|media|lang)$/;
const LINK_ATTRIBUTE = /^(rel|href|hreflang|type|sizes|media|title|color)$/;

/** Links that describe the page. None of them runs, styles or installs anything. */
const HARMLESS_REL =
  /^(alternate|amphtml|apple-touch-icon|author|canonical|help|icon|license|mask-icon|me|next|prev|privacy-policy|shortcut|shortlink|terms-of-service)$/i;

/** Metas that the browser or the app's own code reads for its security. */
const SECURITY_META = /referrer|[cx]srf|nonce/i;

/** Metas that hold prose, which may well begin with "JavaScript:". */
const PROSE_META = /(title|description|headline|keywords|name|alt|tag|section)$/i;

/** The allowed attributes that have text as their value, under their HTML names. */
function pick(input: object, allowed: RegExp): Fields {
  return Object.fromEntries(
    Object.entries(toAttributes(input)).filter(
      (entry): entry is [string, string] => allowed.test(entry[0]) && typeof entry[1] === 'string',
    ),
  );
}

/** A URL's scheme, or `undefined` for a relative one. Browsers skip control characters in it. */
const schemeOf = (url: string): string | undefined =>
  /^([a-z][a-z\d+.-]*):/.exec(url.replace(/[\0- ]/g, '').toLowerCase())?.[1];

function safeMeta(input: object): MetaInput | undefined {
  const meta = pick(input, META_ATTRIBUTE);
  const subjects = [meta.name, meta.property, meta.itemprop].filter(Boolean) as string[];
  if (meta.content === undefined || !subjects.length) return;
  if (subjects.some((subject) => SECURITY_META.test(subject))) return;
  const couldRun = /^(javascript|vbscript|data)$/.test(schemeOf(meta.content) ?? '');
  return !couldRun || subjects.every((subject) => PROSE_META.test(subject)) ? meta : undefined;
}

function safeLink(input: object): LinkInput | undefined {
  const link = pick(input, LINK_ATTRIBUTE);
  const isHarmless = link.rel?.match(/\S+/g)?.every((rel) => HARMLESS_REL.test(rel));
  const isAddress = link.href && /^(https?|mailto|)$/.test(schemeOf(link.href) ?? '');
  return isHarmless && isAddress ? link : undefined;
}

function safeScript(input: Record<string, unknown>): ScriptInput | undefined {
  if (
    pick(input, /^type$/)
      .type?.trim()
      .toLowerCase() !== JSON_LD
  )
    return;
  try {
    const json = typeof input.text === 'string' ? input.text : JSON.stringify(input.text);
    if (isObject(JSON.parse(json))) return { type: JSON_LD, text: json.replace(/</g, '\\u003c') };
  } catch {
    // What is not JSON is not JSON-LD.
  }
}

function reportDropped(what: string): void {
  try {
    if (process.env.NODE_ENV !== 'production') {
      warn(safeHead, 'safeHead', [`${what} is not on the allow-list. It is dropped.`]);
    }
  } catch {}
}

function keep<T>(
  field: string,
  list: unknown,
  toSafe: (input: Record<string, unknown>) => T | undefined,
): T[] {
  return toList(list).flatMap((input, at) => {
    const tag = isObject(input) && toSafe(input);
    if (input && !tag) reportDropped(`${field}[${at}]`);
    return tag || [];
  });
}

/**
 * Keeps of untrusted head input, such as JSON from a CMS, only the title, the language,
 * descriptive metas and links, and JSON-LD.
 */
export function safeHead(untrusted: unknown): HeadInput {
  const head: Record<string, unknown> = {};
  if (!isObject(untrusted) || Array.isArray(untrusted)) {
    if (untrusted) reportDropped('Input that is no object');
    return head;
  }
  for (const [field, value] of Object.entries(untrusted)) {
    if (field === 'metas') head.metas = keep(field, value, safeMeta);
    else if (field === 'links') head.links = keep(field, value, safeLink);
    else if (field === 'scripts') head.scripts = keep(field, value, safeScript);
    else if (TEXT_FIELD.test(field) && (typeof value === 'string' || Number.isFinite(value))) {
      head[field] = `${value}`;
    } else if (value) reportDropped(JSON.stringify(field));
  }
  return head;
}
