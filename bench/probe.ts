// Loaded into a command with --import. As the command ends, it writes its peak memory to the descriptor after standard error.
import { writeSync } from 'node:fs';
import { peakBytes } from './timing';

process.on('exit', () => writeSync(3, String(peakBytes())));
