import { checkSite } from './site/site';
import type { SiteFinding } from './site/finding';

export type { SiteFinding };

/**
 * The faults in the HTML of a built site or of one file: what `kruin audit --json` prints.
 * `siteUrl` is the address at which the folder is served.
 */
export async function auditSite(
  path: string | URL,
  options: { siteUrl?: string | URL } = {},
): Promise<SiteFinding[]> {
  try {
    return (await checkSite(path, options.siteUrl)).findings;
  } catch (cause) {
    throw new Error(`kruin: auditSite: ${(cause as Error).message}`, { cause });
  }
}
