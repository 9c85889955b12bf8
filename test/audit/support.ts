import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { scratchFolder } from '../support/run';

export const SITE = 'https://example.com';

export const canonical = (href) => `<link rel="canonical" href="${href}">`;

/** A page without faults, unless an option gives it one. */
export const page = (
  path,
  {
    title = `Page ${path}`,
    charset = '<meta charset="utf-8">',
    image = 'https://cdn.example/a.png',
    start = '',
    head = '',
    body = '',
  } = {},
) => `<!doctype html>
<html lang="en">
<head>${charset}${start}
<title>${title}</title>
<meta name="description" content="Dry feet">
${canonical(new URL(path, SITE))}
<meta property="og:image" content="${image}">${head}
</head>
<body><p>Boots</p>${body}</body>
</html>`;

const scratch = scratchFolder();

/** A new folder with these files, given as text or as bytes. */
export function siteOf(files) {
  const folder = mkdtempSync(join(scratch, 'site-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export const brief = (findings) =>
  findings.map(({ file, severity, rule }) => `${file} ${severity} ${rule}`);
