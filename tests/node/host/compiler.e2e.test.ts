import { requestBuild } from '../../../grader/core/compiler/request-build';
import { Compiler } from '../../../grader/node/host/compiler-process';

const sourceOf = (text) => ({
  files: [{ path: 'answer.ts', text }],
  libraries: [],
  countsProposals: false,
});

test('the compiler for small work gives up only once it has tried with optimisation', async () => {
  const compiler = new Compiler('small');
  const isOptimised = () => !compiler.start().spawnargs.includes('--no-opt');
  try {
    expect(await requestBuild(compiler, sourceOf('export const one = 1;'))).not.toHaveProperty(
      'mishap',
    );
    expect(isOptimised()).toBe(false);
    const nested = `export const one = ${'('.repeat(50_000)}1${')'.repeat(50_000)};`;
    expect(await requestBuild(compiler, sourceOf(nested))).toMatchObject({
      failure: { kind: 'tooComplex' },
    });
    expect(isOptimised()).toBe(true);
  } finally {
    await compiler.close();
  }
});

// A process that started after the run had ended would keep the command from exiting.
test('a request that still waits when the compiler is closed is refused', async () => {
  const compiler = new Compiler('small');
  const start = jest.spyOn(compiler, 'start');
  const waiting = requestBuild(compiler, sourceOf('export const one = 1;'));
  const refused = expect(waiting).rejects.toThrow('closed');
  await compiler.close();
  await refused;
  expect(start).not.toHaveBeenCalled();
});
