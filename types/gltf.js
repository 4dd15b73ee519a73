// Gives `gltf.d.ts` a module to stand for, so that JavaScript can re-export its interfaces.
export {};
