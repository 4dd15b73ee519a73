import { onEachTarget } from '../../support/gpu.js';

describe("a renderer's option", () => {
  onEachTarget(
    'is warned of when that renderer does not know it',
    async ({ THREE, target, createRenderer }) => {
      const foreign =
        target === 'classic'
          ? { outputBufferType: THREE.FloatType }
          : { premultipliedAlpha: false };
      await createRenderer({ antiAlias: true, ...foreign });
    },
    {
      warnings:
        /option antiAlias is not offered[^]*option (outputBufferType|premultipliedAlpha) is not/,
    },
  );

  onEachTarget(
    'is taken in silence when nothing is lost',
    async ({ THREE, createRenderer, assert }) => {
      const { warn } = console;
      const warnings = [];
      console.warn = (message) => warnings.push(message);
      try {
        await createRenderer({
          antialias: true,
          powerPreference: 'high-performance',
          preserveDrawingBuffer: true,
          premultipliedAlpha: true,
          precision: 'mediump',
          outputBufferType: THREE.UnsignedByteType,
          logarithmicDepthBuffer: false,
          anExtra: false,
          toneMapping: THREE.NoToneMapping,
        });
      } finally {
        console.warn = warn;
      }
      assert.equal(warnings, []);
    },
  );
});
