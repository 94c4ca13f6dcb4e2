#!/usr/bin/env node
import { BytecodeLoader } from '../host/bytecode';
import { Compiler } from '../host/compiler-process';

const isCheck = process.argv[2] === 'check';
const compiler = new Compiler(isCheck ? 'small' : 'large');
// The compiler loads in its own process while this one loads the rest.
if (isCheck) compiler.start();

// Bytecode is kept for the functions that ran, and a student's `check` should find all of its own.
const loader = new BytecodeLoader(isCheck ? 'check' : 'other commands');
process.on('exit', () => loader.save());

// A reader such as `head` may close the pipe. The files are still to be written.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});

const load = loader.requireFrom(__filename);
// The rest is a bundle of its own beside this one, so that its bytecode can be kept.
const { runProgram } = load('./program') as typeof import('./program');

void runProgram(process.argv.slice(2), compiler).then((status) => (process.exitCode = status));
