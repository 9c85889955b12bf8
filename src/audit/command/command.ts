// `kruin audit`: its arguments, its output and its exit code.
import type { WriteStream } from 'node:tty';
import { parseArgs } from 'node:util';
import { checkSite } from '../site/site';
import type { SiteReport } from '../site/site';
import { formatReport } from './report';

const USAGE = 'Usage: kruin audit <folder or file> [--site-url URL] [--json]';

const HELP = `${USAGE}

Checks the head of each HTML file of a built site, as a crawler would get it.
It makes no network request.

  --site-url URL  The address at which the folder is served. With it, a
                  canonical, share image or alternate without a file is an error.
  --json          Print a list of { file, severity, rule, message }.
  -h, --help      Print this text.

Exit code: 0 without errors, 1 with errors, 2 for wrong use.
The rules are explained in node_modules/kruin/docs/audit.md.
`;

const OPTIONS = {
  'site-url': { type: 'string' },
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const;

const EXIT = { passed: 0, failed: 1, wrongUse: 2 };

const CLEAR_LINE = '\r\x1b[K';

interface Streams {
  stdout: WriteStream;
  stderr: WriteStream;
}

function readPath([command, path, extra]: string[]): string {
  if (command === undefined) throw new Error('Name a command.');
  if (command !== 'audit') throw new Error(`"${command}" is no command.`);
  if (path === undefined) throw new Error('Name the folder or file to audit.');
  if (extra !== undefined) throw new Error(`"${extra}" is one path too many. Name their folder.`);
  return path;
}

async function checkWithProgress(
  path: string,
  siteUrl: string | undefined,
  terminal: WriteStream,
): Promise<SiteReport> {
  try {
    return await checkSite(path, siteUrl, (done, total) => {
      if (done % 25 === 1) terminal.write(`${CLEAR_LINE}Checking file ${done} of ${total}`);
    });
  } finally {
    terminal.write(CLEAR_LINE);
  }
}

/** Returns the exit code. */
export async function runCommand(args: string[], { stdout, stderr }: Streams): Promise<number> {
  try {
    const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
    if (values.help) {
      stdout.write(HELP);
      return EXIT.passed;
    }
    const path = readPath(positionals);
    const report = await (stderr.isTTY
      ? checkWithProgress(path, values['site-url'], stderr)
      : checkSite(path, values['site-url']));
    stdout.write(
      values.json
        ? `${JSON.stringify(report.findings, null, 2)}\n`
        : formatReport(report, stdout.isTTY && stdout.hasColors()),
    );
    return report.findings.some(({ severity }) => severity === 'error') ? EXIT.failed : EXIT.passed;
  } catch (cause) {
    stderr.write(`kruin: ${(cause as Error).message}\n${USAGE}\n`);
    return EXIT.wrongUse;
  }
}
