import type { Referrer } from '../config/config';

type Texts<Field extends string> = { [Name in Field]?: string };
type Resources<Field extends string> = ({ url: string } & Texts<Field>)[];
type Media = Resources<'secureUrl' | 'type' | 'width' | 'height' | 'alt'>;

/** The part of Next.js's `Metadata` that a config can fill. */
export interface NextMetadata extends Texts<
  'description' | 'creator' | 'publisher' | 'category' | 'manifest'
> {
  metadataBase?: URL;
  title?: string | { default: string; template: string } | { absolute: string; template?: string };
  keywords?: string[];
  authors?: Texts<'name' | 'url'>[];
  referrer?: Exclude<Referrer, 'unsafe-url'>;
  robots?: string;
  alternates?: {
    canonical?: string;
    languages?: Record<string, string>;
    media?: Record<string, string>;
    types?: Record<string, Resources<'title'>>;
  };
  openGraph?: Texts<'title' | 'description' | 'url' | 'siteName' | 'locale'> & {
    type?: 'website' | 'article' | 'book' | 'profile';
    alternateLocale?: string[];
    images?: Media;
    videos?: Media;
    audio?: Media;
  };
  twitter?: Texts<'site' | 'siteId' | 'creator' | 'creatorId' | 'title' | 'description'> & {
    card?: 'summary' | 'summary_large_image' | 'player' | 'app';
    images?: Media;
  };
  icons?: {
    [Group in 'icon' | 'shortcut' | 'apple' | 'other']?: Resources<
      'rel' | 'type' | 'sizes' | 'media' | 'color'
    >;
  };
  formatDetection?: { [Kind in 'telephone' | 'date' | 'address' | 'email' | 'url']?: boolean };
  appleWebApp?: {
    capable?: boolean;
    title?: string;
    statusBarStyle?: 'default' | 'black' | 'black-translucent';
    startupImage?: Resources<'media'>;
  };
  verification?: { [Engine in 'google' | 'yandex' | 'yahoo' | 'me']?: string[] } & {
    other?: Record<string, string[]>;
  };
  other?: Record<string, string[]>;
}
