import path from 'node:path';
import { root, writeFile } from './project.js';
import { SNAPSHOT, takeSnapshot } from './snapshot.js';

writeFile(SNAPSHOT, takeSnapshot());
console.log(`Wrote ${path.relative(root, SNAPSHOT)}. Its diff is the change of the API.`);
