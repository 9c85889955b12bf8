import type { Maybe } from '../../input/types';
import { isRecord } from '../../input/values';
import type { SeoConfig } from './config';
import { fail, listOf, onBehalfOf } from './values';

/** Fields that hold a list, also when it is written as its single item. */
const LIST = /^(images|videos|audio|players|authors|themeColor|jsonLd|metas|links)$/;

/** Fields whose members are switches, where `false` is a value. */
const SWITCHES = /^(robots|googleBot|formatDetection|viewport|appleWebApp)$/;

/** An object with a `url` is one icon or one feed; in these two, `url` is a field like any other. */
const isGroup = (name: string, value: unknown): value is Record<string, unknown> =>
  isRecord(value) &&
  !LIST.test(name) &&
  (!('url' in value) || /^(openGraph|formatDetection|params)$/.test(name));

function merge(earlier: object, later: object, group = ''): object {
  const fields = new Map(Object.entries(earlier));
  for (const [name, value] of Object.entries(later)) {
    const before: unknown = fields.get(name);
    const isSilent = value == null || (value === false && !SWITCHES.test(group));
    if (isSilent && fields.has(name)) continue;
    const merges = isGroup(name, before) && isGroup(name, value);
    fields.set(name, merges ? merge(before, value, name) : value);
  }
  return Object.fromEntries(fields);
}

/** Makes one config of several. The later wins; objects merge and lists replace. */
export const mergeSeo = (...configs: Maybe<SeoConfig>[]): SeoConfig =>
  onBehalfOf('mergeSeo', () =>
    listOf(configs).reduce<SeoConfig>((merged, config) => {
      if (!isRecord(config)) fail('a config', 'an object', config);
      // Else an earlier `canonical` would beat a later one under its other name.
      const canonical = config.canonical || (config.alternates || {}).canonical;
      return merge(merged, canonical ? { ...config, canonical } : config);
    }, {}),
  );
