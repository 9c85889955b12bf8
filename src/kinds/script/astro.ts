/** After each swap, Astro's router runs a copy of every script in the page that lacks this flag. */
export function keepFromAstro(script: Element): void {
  if (script.ownerDocument.querySelector('meta[name=astro-view-transitions-enabled]')) {
    script.setAttribute('data-astro-exec', '');
  }
}
