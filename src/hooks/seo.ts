import { createElement, useContext, useMemo, useState } from '#framework';
import type { Children, Rendered } from '#framework';
import type { JsonLd, SeoConfig } from '../seo/config/config';
import { jsonLdNode, toJsonLdScript } from '../seo/tags/json-ld';
import { enterScope, readConfig } from '../seo/config/read-config';
import { list, read } from '../seo/config/readers';
import type { Scope } from '../seo/config/readers';
import { toLayers } from '../seo/tags/seo';
import type { Maybe, OneOrMany } from '../input/types';
import { warn } from '../input/warn';
import { addJsonLd } from '../kinds/script/data-script';
import { SEO_KINDS } from '../seo/tags/kinds';
import { sharedContext } from './context';
import { useEntry } from './use-entry';

/** All that a provider hands down. Its other fields fall back in the dispatcher, like any hook's. */
type Site = Omit<Scope, 'report'>;

const SiteContext = /* @__PURE__ */ sharedContext<Site>('site', {});

function useScope(caller: string): Scope {
  const [instance] = useState({});
  return {
    ...useContext(SiteContext),
    report(error) {
      try {
        if (process.env.NODE_ENV !== 'production') {
          warn(instance, caller, [`${error.message} It is skipped.`]);
        }
      } catch {}
    },
  };
}

function useConfig(caller: string, config: Maybe<SeoConfig>): Scope {
  const scope = enterScope(config, useScope(caller));
  const [said, likely, lastResort] = toLayers(readConfig(config, scope));
  useEntry(caller, SEO_KINDS, said);
  useEntry(caller, SEO_KINDS, likely);
  useEntry(caller, SEO_KINDS, lastResort);
  return scope;
}

/** Props of `SeoProvider`. */
export interface SeoProviderProps {
  value: Maybe<SeoConfig>;
  children?: Children;
}

/** Sets a site's defaults, and gives the hooks below it its `siteUrl` and `params`. */
export function SeoProvider({ value, children }: SeoProviderProps): Rendered {
  const { siteUrl, params } = useConfig('SeoProvider', value);
  // By value, so that a config written inline does not render every hook below again.
  const signature = JSON.stringify(
    Object.entries(params ?? {}).map(([name, param]) => [name, typeof param, String(param)]),
  );
  // eslint-disable-next-line react-hooks/exhaustive-deps
  const site = useMemo(() => ({ siteUrl, params }), [siteUrl, signature]);
  return createElement(SiteContext.Provider, { value: site }, children);
}

/** Sets search and share tags while mounted. What it leaves unsaid falls back, field by field. */
export function useSeo(config: Maybe<SeoConfig>): void {
  useConfig('useSeo', config);
}

/** Adds structured data while mounted: one script for each node. */
export function useJsonLd(data: OneOrMany<JsonLd>): void {
  const nodes = read(list(jsonLdNode), data, 'data', useScope('useJsonLd'));
  useEntry('useJsonLd', [addJsonLd], { scripts: nodes?.map(toJsonLdScript) });
}
