// Reads a site one page at a time, and keeps only a summary of each.
import { readFile, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { getSystemErrorMap } from 'node:util';
import { toAbsolute } from '../../seo/config/url';
import { fail } from '../../seo/config/values';
import { checkPage, unreadable } from '../page/page';
import type { CheckedPage, PageSummary } from '../page/page';
import { checkBetweenPages } from './between-pages';
import { isHtml, listFiles } from './files';
import type { SiteFinding } from './finding';

export interface SiteReport {
  findings: SiteFinding[];
  fileCount: number;
}

type OnProgress = (done: number, total: number) => void;

/** Without the path and the system call, which Node adds to its message. */
function reasonOf(cause: unknown): string {
  const { errno = 0, message } = cause as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno)?.[1] ?? message;
}

const refuse =
  (path: string) =>
  (cause: unknown): never => {
    throw new Error(`"${path}" cannot be read: ${reasonOf(cause)}.`, { cause });
  };

async function checkFile(path: string, file: string): Promise<CheckedPage> {
  try {
    return checkPage(file, await readFile(path));
  } catch (cause) {
    return { findings: [unreadable(reasonOf(cause))] };
  }
}

async function checkFolder(
  root: string,
  siteUrl: string | undefined,
  onProgress?: OnProgress,
): Promise<SiteReport> {
  const { files, failures } = await listFiles(root).catch(refuse(root));
  const htmlFiles = files.filter(isHtml);
  if (!htmlFiles.length && !failures.length) {
    throw new Error(
      `"${root}" holds no HTML file. Build the site first, and name its output folder.`,
    );
  }
  const findings = failures.map(([file, cause]) => ({ file, ...unreadable(reasonOf(cause)) }));
  const pages = new Map<string, PageSummary>();
  for (const [at, file] of htmlFiles.entries()) {
    const page = await checkFile(join(root, file), file);
    for (const finding of page.findings) findings.push({ file, ...finding });
    if (page.summary) pages.set(file, page.summary);
    onProgress?.(at + 1, htmlFiles.length);
  }
  for (const finding of checkBetweenPages(pages, files, siteUrl)) findings.push(finding);
  findings.sort((a, b) => Number(a.file > b.file) - Number(a.file < b.file));
  return { findings, fileCount: htmlFiles.length + failures.length };
}

/** Throws for wrong use alone. What is wrong within a site is a finding. */
export async function checkSite(
  given: string | URL,
  givenSiteUrl: string | URL | undefined,
  onProgress?: OnProgress,
): Promise<SiteReport> {
  const path = given instanceof URL ? fileURLToPath(given) : given;
  if (typeof path !== 'string' || !path) fail('the path', 'a folder or a file', path);
  const siteUrl = givenSiteUrl === undefined ? undefined : toAbsolute(givenSiteUrl, 'the site URL');
  if ((await stat(path).catch(refuse(path))).isDirectory()) {
    return checkFolder(path, siteUrl, onProgress);
  }
  const file = basename(path);
  const { findings } = await checkFile(path, file);
  return { findings: findings.map((finding) => ({ file, ...finding })), fileCount: 1 };
}
