// Runs the command given as arguments with Node 24 as its `node`.
import path from 'node:path';
import { outputOf, run } from './setup/commands.js';
import { ensureNode, node24 } from './setup/other-nodes.js';

process.env.PATH = [path.dirname(ensureNode(node24)), process.env.PATH].join(path.delimiter);
const [command, ...args] = process.argv.slice(2);
console.log(`On Node ${outputOf('node', ['--version']).trim()}:`);
run(command, args);
