import { Scene } from 'trefoil3d';
import {
  GLTFExporter,
  type GLTFExporterPlugin,
  type GLTFWriter,
} from 'trefoil3d/addons/exporters/GLTFExporter.js';

const tag = (writer: GLTFWriter): GLTFExporterPlugin => ({
  writeNode(object, def) {
    writer.addExtension(def, 'EXT_layers', { mask: object.layers.mask });
  },
});
const exporter = new GLTFExporter().register(tag);

export const glb: Promise<ArrayBuffer> = exporter.parseAsync(new Scene(), { binary: true });
export const version: Promise<string> = exporter
  .parseAsync(new Scene(), { trs: true })
  .then(({ asset }) => asset.version);

// @ts-expect-error Without `binary`, the result is JSON.
export const json: Promise<ArrayBuffer> = exporter.parseAsync(new Scene());
// @ts-expect-error There is no such option.
exporter.parseAsync(new Scene(), { embedImages: false });
