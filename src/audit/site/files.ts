// The files of a site, as a host would serve them.
import { readdir, realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';

export interface Listing {
  /** Paths within the site, with `/` between their parts. */
  files: string[];
  /** The folders that could not be listed, and the pages that are no file, each with the cause. */
  failures: [path: string, cause: unknown][];
}

export const isHtml = (file: string): boolean => /\.html?$/i.test(file);

/** Some bundlers copy assets to such a folder, and some hosts serve it. It can be too large to list. */
export const UNLISTED_FOLDER = 'node_modules';

const isListed = (name: string): boolean =>
  name === '.well-known' || (!name.startsWith('.') && name !== UNLISTED_FOLDER);

/** Throws only if the root itself cannot be listed. */
export async function listFiles(root: string): Promise<Listing> {
  const listing: Listing = { files: [], failures: [] };

  async function visit(prefix: string, ancestors: string[]): Promise<void> {
    const folder = await realpath(join(root, prefix));
    // A link can lead back up.
    if (ancestors.includes(folder)) return;
    for (const entry of await readdir(folder, { withFileTypes: true })) {
      if (!isListed(entry.name)) continue;
      const path = prefix + entry.name;
      let isFolder = false;
      try {
        const target = entry.isSymbolicLink() ? await stat(join(folder, entry.name)) : entry;
        isFolder = target.isDirectory();
        if (isFolder) await visit(`${path}/`, [...ancestors, folder]);
        else if (target.isFile()) listing.files.push(path);
        else throw new Error('it is no regular file');
      } catch (cause) {
        if (isFolder || isHtml(path)) listing.failures.push([path, cause]);
      }
    }
  }

  await visit('', []);
  listing.files.sort();
  return listing;
}
