#!/usr/bin/env node
import { runCommand } from './command/command';

// A reader such as `head` may stop before the output ends.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

// Not `process.exit`, which would cut off what a pipe has yet to take.
void runCommand(process.argv.slice(2), process).then((code) => (process.exitCode = code));
