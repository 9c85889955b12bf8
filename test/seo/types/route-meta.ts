import { toRouteMeta } from 'kruin/seo';
import type { MetaDescriptor, MetaFunction } from 'react-router';
import { fullConfig } from './full-config';

export const descriptors: MetaDescriptor[] = toRouteMeta(fullConfig);
export const meta: MetaFunction = () => toRouteMeta({ title: 'Boots' });

// @ts-expect-error A misspelt field.
toRouteMeta({ titel: 'Boots' });
// @ts-expect-error A price needs its currency.
toRouteMeta({ openGraph: { price: { amount: 1 } } });
