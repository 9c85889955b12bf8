import type { StaticHead } from 'kruin';

/** These lead the list. The other tags follow by name. */
const FIRST = ['title', 'description', 'canonical', 'robots', 'lang'];

const placeOf = (name: string): number =>
  FIRST.includes(name) ? FIRST.indexOf(name) : FIRST.length;

/** A row has room for the part of an address that differs between pages. */
const shorten = (value: string): string => value.replace(/^https?:\/\/[^/]+/, '…');

function valuesByName({ title, lang, metas, links, scripts }: StaticHead): Map<string, string> {
  const pairs = [
    ['title', title],
    ['lang', lang],
    ...metas.map((meta) => [meta.name ?? meta.property, meta.content]),
    ...links.map(({ rel, hreflang, href }) => [hreflang ? `hreflang ${hreflang}` : rel, href]),
    ...scripts.map(({ text = '{}' }) => [`json-ld ${JSON.parse(text)['@type']}`, text]),
  ];
  return new Map(pairs.map(([name, value]) => [`${name}`, `${value}`]));
}

/** Each tag's value, and under it the value that it has just replaced. */
export function TagList({ head, previous }: { head: StaticHead; previous: StaticHead }) {
  const now = valuesByName(head);
  const before = valuesByName(previous);
  const names = [...new Set([...now.keys(), ...before.keys()])];
  names.sort((a, b) => placeOf(a) - placeOf(b) || a.localeCompare(b));

  return (
    <dl className="tags" tabIndex={0}>
      {names.map((name) => {
        const value = now.get(name);
        const old = before.get(name);
        return (
          <div key={name} className={value === old ? undefined : 'changed'}>
            <dt title={name}>{name}</dt>
            <dd>
              {value && <span title={value}>{shorten(value)}</span>}
              {old && old !== value && <del>{shorten(old)}</del>}
            </dd>
          </div>
        );
      })}
    </dl>
  );
}
