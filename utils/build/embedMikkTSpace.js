// Writes addons/libs/mikktspace.wasm.js. Run it after updating the `mikktspace` package.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const { resolve } = createRequire(import.meta.url);
const wasm = readFileSync(resolve('mikktspace/dist/module/mikktspace_module_bg.wasm'));
const licence = readFileSync(resolve('mikktspace/LICENSE'), 'utf8').trim();

writeFileSync(
  new URL('../../addons/libs/mikktspace.wasm.js', import.meta.url),
  `// Made by utils/build/embedMikkTSpace.js from the \`mikktspace\` package, which implements
// Morten S. Mikkelsen's tangent space.

/** Gives the WebAssembly in Base64. Its licence stands inside, so bundles keep or drop both. */
export function wasmBase64() {
  /*!
${licence}
  */
  return '${wasm.toString('base64')}';
}
`,
);
