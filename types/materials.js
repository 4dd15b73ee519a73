// Gives `materials.d.ts` a module to stand for, so that JavaScript can import its types.
export {};
