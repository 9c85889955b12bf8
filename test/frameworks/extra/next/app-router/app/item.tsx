'use client';

import { useHead } from 'kruin';

export function Item({ name, heading = name }: { name: string; heading?: string }) {
  useHead({
    title: name,
    metas: [{ name: 'description', content: name }],
    scripts: [{ id: name, text: `(window.runs ??= []).push(${JSON.stringify(name)})` }],
  });
  return heading ? <h1>{heading}</h1> : null;
}
