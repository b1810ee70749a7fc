// Reads a small file and then a large one, and prints what the second took: node timed-read.js ours|papa SMALL LARGE
import fs from 'node:fs';
import Papa from 'papaparse';
import { readTable } from '../../electron/import/read-table';

const [reader, small, large] = process.argv.slice(2);
const read = {
  ours: (file) => readTable(fs.readFileSync(file)),
  papa: (file) => Papa.parse(fs.readFileSync(file, 'utf8')),
}[reader];

read(small);
const began = performance.now();
read(large);
console.log(performance.now() - began);
