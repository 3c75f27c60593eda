import { vi } from 'vitest';
import { runCommand } from '../../src/cli/program.ts';

/** Runs a command without starting a process. Those that need worker threads or the built app cannot run so. */
export async function fpsoInProcess(...words) {
  let stdout = '';
  let stderr = '';
  const spies = [
    vi.spyOn(process.stdout, 'write').mockImplementation((text) => Boolean((stdout += text))),
    vi.spyOn(process.stderr, 'write').mockImplementation((text) => Boolean((stderr += text))),
    vi.spyOn(console, 'error').mockImplementation((text) => (stderr += `${text}\n`)),
  ];
  try {
    await runCommand(words);
    return { status: process.exitCode ?? 0, stdout, stderr };
  } finally {
    process.exitCode = undefined;
    for (const spy of spies) spy.mockRestore();
  }
}

export const jsonInProcess = async (...words) => JSON.parse((await fpsoInProcess(...words, '--json')).stdout);
