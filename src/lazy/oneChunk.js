// esbuild makes a file for each set of entries that reach some code, and a dynamic import is an
// entry. The three in this folder would cut a program's start into seven files, and the lists of
// names between those weigh 3 kB. So each reaches all that the program uses of the engine, which
// then stays in one piece. These imports add no code.
import {} from '../math/index.js';
import {} from '../core/index.js';
import {} from '../textures/index.js';
import {} from '../geometries/index.js';
import {} from '../cameras/index.js';
import {} from '../materials/index.js';
import {} from '../objects/index.js';
import {} from '../lights/index.js';
import {} from '../scenes/index.js';
import {} from '../renderers/index.js';
import {} from '../animation/index.js';
import {} from '../loaders/index.js';
// Without splitting, esbuild defers whatever a dynamic import reaches until something imports it,
// and misses an `export *` from a file that is not deferred. So the entries must be deferred too.
import {} from '../index.js';
import {} from '../tsl.js';

/** A bundler follows a file's imports only if something of it is used. */
export const ONE_CHUNK = true;
