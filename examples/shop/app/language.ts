import type { SeoConfig } from 'kruin';
import { useLocation } from 'react-router';
import { TEXTS } from './texts';

export const LANGUAGES = ['en', 'nl'] as const;
export type Language = (typeof LANGUAGES)[number];

const DUTCH_PREFIX = /^\/nl(\/|$)/;

/** A page's address in a language: `/care` in English, `/nl/care` in Dutch. */
export function localize(path: string, language: Language): string {
  // An address that began with two slashes, of either kind, would lead to another site.
  const english = path.replace(DUTCH_PREFIX, '/').replace(/^[/\\]+/, '/');
  return language === 'en' ? english : `/nl${english}`.replace(/\/$/, '');
}

/** The language of the current address, and what depends on it. */
export function useLanguage() {
  const language: Language = DUTCH_PREFIX.test(useLocation().pathname) ? 'nl' : 'en';
  const text = TEXTS[language];
  return {
    language,
    text,
    to: (path: string): string => localize(path, language),
    formatPrice: (euros: number): string => text.price.replace('#', `${euros}`),
    /** A page's canonical and hreflang links. kruin makes them absolute. */
    addressesOf: (path: string): SeoConfig => ({
      canonical: localize(path, language),
      alternates: { languages: { en: path, nl: localize(path, 'nl'), 'x-default': path } },
    }),
  };
}
