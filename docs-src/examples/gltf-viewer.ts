/**
 * glTF viewer
 *
 * Drop a `.glb` file, or a folder with a `.gltf` file, to play its animations, try its variants and
 * export it again. {@link GLTFLoader} reads it in your browser, with Draco, KTX2 and meshopt
 * compression; nothing is uploaded.
 *
 * @order 1
 */
import { AnimationMixer, Color, PMREMGenerator, type LoadingManager } from 'trefoil3d';
import { RoomEnvironment } from 'trefoil3d/addons/environments/RoomEnvironment.js';
import { GLTFExporter } from 'trefoil3d/addons/exporters/GLTFExporter.js';
import { MeshoptDecoder } from 'trefoil3d/addons/libs/meshopt_decoder.module.js';
import {
  GLTFLoader,
  listVariants,
  selectVariant,
  type GLTF,
} from 'trefoil3d/addons/loaders/GLTFLoader.js';
import { createDecoders } from './lib/decoders.js';
import { onFiles, saveFile, serveFiles, toURL } from './lib/files.js';
import { discard, frame } from './lib/models.js';
import { button, menu, showError, showMessage, slider } from './lib/panel.js';
import { createStage } from './lib/stage.js';

const { renderer, scene, camera, controls, run } = await createStage(0, 0, 3);
scene.background = new Color(0x2e3040);
scene.environment = new PMREMGenerator(renderer).fromScene(new RoomEnvironment()).texture;
scene.environmentIntensity = 0.7;
slider('Light', [0, 2, 0.7], (intensity) => (scene.environmentIntensity = intensity));
const { draco, ktx2 } = createDecoders(renderer);

let shown: ReturnType<typeof show> | undefined;
let loading: AbortController | undefined;

/** Makes a listener that keeps all of a job's warnings on the page. */
function listWarnings() {
  const lines: string[] = [];
  return ({ message }: { message: string }) => {
    if (lines.push(message) <= 100) showMessage(lines.join('\n'), 'warning');
  };
}

/** Loads a model. The one on show stays until the new one is whole. */
async function open(path: string, manager?: LoadingManager) {
  loading?.abort();
  const { signal } = (loading = new AbortController());
  const name = path.replace(/.*\//, '');
  showMessage(`Opening ${name}…`);
  try {
    const gltf = await new GLTFLoader(manager)
      .setDRACOLoader(draco)
      .setKTX2Loader(ktx2)
      .setMeshoptDecoder(MeshoptDecoder)
      .loadAsync(toURL(path), { signal, onWarning: listWarnings() });
    shown?.close();
    shown = show(gltf, name);
    if (gltf.warnings.length === 0) showMessage(`${name} is open. Drop another file or a folder.`);
  } catch (error) {
    if (!signal.aborted) showError(error);
  }
}

function show({ scene: model, animations }: GLTF, name: string) {
  scene.add(model);
  frame(model, camera, controls.target);

  const mixer = new AnimationMixer(model);
  let playing = 0;
  function play(index = playing) {
    playing = index;
    mixer.stopAllAction();
    if (index < animations.length) mixer.clipAction(animations[index]).play();
  }
  play();

  async function save() {
    showMessage('');
    mixer.stopAllAction(); // The file gets the pose at rest.
    const options = { animations, onlyVisible: false, onWarning: listWarnings() };
    const glb = await new GLTFExporter().parseAsync(model, { ...options, binary: true });
    saveFile(name.replace(/\.\w+$/, '.glb'), glb);
  }

  const rows: HTMLElement[] = [];
  if (animations.length > 0) {
    const names = [...animations.map((clip) => clip.name), 'None'];
    rows.push(menu('Animation', names, play));
  }
  const variants = listVariants(model);
  if (variants.length > 0) {
    const choose = (index: number) => selectVariant(model, variants[index - 1] ?? null);
    rows.push(menu('Variant', ['Original', ...variants], (i) => choose(i).catch(showError)));
  }
  rows.push(button('Export as .glb', () => save().catch(showError).finally(play)));

  function close() {
    for (const row of rows) row.remove();
    discard(model);
  }
  return { mixer, close };
}

let modelMenu: HTMLElement | undefined;
onFiles((files) => {
  // macOS leaves a "._" file beside each real one.
  const paths = [...files.keys()].filter((path) => /(^|\/)(?!\._)[^/]*\.gl(b|tf)$/i.test(path));
  if (paths.length === 0) return showError('There is no .glb or .gltf file among these.');
  const manager = serveFiles(files);
  modelMenu?.remove();
  if (paths.length > 1) modelMenu = menu('Model', paths.sort(), (i) => open(paths[i], manager));
  open(paths[0], manager);
});

await open('assets/knot.glb');
run((time, delta) => shown?.mixer.update(delta));
