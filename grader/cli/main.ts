#!/usr/bin/env node
import { reuseBytecode } from '../common/bytecode';
import { Compiler } from '../sandbox/compile/compiler';

const isCheck = process.argv[2] === 'check';
const compiler = new Compiler(isCheck ? 'small' : 'large');
// The compiler loads in its own process while this one loads the rest.
if (isCheck) {
  compiler.start();
  process.on('exit', reuseBytecode('check'));
}

// A reader such as `head` may close the pipe. The files are still to be written.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});

// eslint-disable-next-line @typescript-eslint/no-require-imports -- an import would come first
const { runProgram } = require('./program') as typeof import('./program');

void runProgram(process.argv.slice(2), compiler).then((status) => (process.exitCode = status));
