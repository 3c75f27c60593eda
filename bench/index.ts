import { cpus } from 'node:os';
import { browserFigures } from './browser.ts';
import { checkFigures } from './checks.ts';
import { fileFigures } from './files.ts';
import { motionFigures } from './motions.ts';
import { solverFigures } from './solver.ts';
import { proposalFigures, studyFigures } from './studies.ts';

const only = process.argv.slice(2).filter((word) => !word.startsWith('-'));
console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);
for (const measure of [
  solverFigures,
  checkFigures,
  studyFigures,
  proposalFigures,
  motionFigures,
  fileFigures,
  browserFigures,
].filter(({ name }) => only.length === 0 || only.some((word) => name.startsWith(word)))) {
  for (const { name, value, unit, most } of await measure({ withMemory: !process.argv.includes('--quick') })) {
    const verdict = most === undefined ? '' : `${value <= most ? 'within' : 'OVER'} ${most}`;
    console.log(`${name.padEnd(58)}${value.toFixed(2).padStart(9)} ${unit.padEnd(7)}${verdict}`);
    if (value > most) process.exitCode = 1;
  }
}
