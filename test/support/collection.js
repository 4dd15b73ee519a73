// Runs in the page, for tests of what is collected.

/** Collects garbage and lets finalizers run, in rounds, since one finalizer may free the next. */
export async function collect() {
  for (let round = 0; round < 4; round++) {
    await globalThis.gc({ type: 'major', execution: 'async' });
    await new Promise((resolve) => setTimeout(resolve, 5));
  }
}

export const countAlive = (references) => references.filter((each) => each.deref()).length;

/** A white texture of one texel. */
export function picture({ DataTexture }) {
  const texture = new DataTexture(new Uint8Array(4).fill(255), 1, 1);
  texture.needsUpdate = true;
  return texture;
}

/** Counts up for each GPU object that a renderer makes from now on, and down when it deletes one. */
export function trackObjects(renderer) {
  const objects = { count: 0 };
  const after = (owner, method, note) => {
    const original = owner[method].bind(owner);
    owner[method] = (...values) => {
      const result = original(...values);
      note(result, ...values);
      return result;
    };
  };
  const { device } = renderer.backend;
  if (device) {
    for (const method of ['createBuffer', 'createTexture']) {
      after(device, method, (made) => {
        objects.count++;
        after(made, 'destroy', () => objects.count--);
      });
    }
    return objects;
  }
  const gl = renderer.getContext();
  for (const kind of 'Buffer Texture Framebuffer Renderbuffer VertexArray Program Shader'.split(
    ' ',
  )) {
    after(gl, `create${kind}`, () => objects.count++);
    after(gl, `delete${kind}`, (_, object) => object && objects.count--);
  }
  return objects;
}
