// Needs `next`, which only the Next.js example installs, so types.test.ts leaves this file out.
import { toNextMetadata } from 'kruin/seo';
import type { NextMetadata } from 'kruin/seo';
import type { Metadata } from 'next';

export const metadata: Metadata = toNextMetadata({ title: 'Boots' });

// Assignability allows extra fields, which Next.js would ignore.
export const hasNoOtherField: keyof NextMetadata extends keyof Metadata ? true : never = true;

// @ts-expect-error The result is typed: it does not pass for just anything.
export const title: number = toNextMetadata({}).title;
