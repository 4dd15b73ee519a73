// The user's own files: dropping, picking, finding and saving them. None leaves the browser.
import { LoadingManager } from 'trefoil3d';
import { button, element, showError } from './panel.js';

/** Files by their path. */
export type Files = Map<string, File>;

async function collect(entry: FileSystemEntry, files: Files) {
  if (entry.isFile) {
    const file = new Promise<File>((...settle) => (entry as FileSystemFileEntry).file(...settle));
    files.set(entry.fullPath.slice(1), await file);
    return;
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((...settle) =>
      reader.readEntries(...settle),
    );
    if (batch.length === 0) return;
    await Promise.all(batch.map((child) => collect(child, files)));
  }
}

/** Hears of files and folders that are dropped on the page, or picked with two new buttons. */
export function onFiles(listener: (files: Files) => void) {
  addEventListener('dragover', (event) => event.preventDefault());
  addEventListener('drop', (event) => {
    event.preventDefault();
    const files: Files = new Map();
    const reads = [...(event.dataTransfer?.items ?? [])].map((item) => {
      const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
      return entry ? collect(entry, files) : file && files.set(file.name, file);
    });
    Promise.all(reads).then(() => listener(files), showError);
  });

  for (const webkitdirectory of [false, true]) {
    const input = element('input', { type: 'file', multiple: true, webkitdirectory });
    input.onchange = () => {
      const picked = [...(input.files ?? [])];
      input.value = ''; // Lets the same file be picked again.
      listener(new Map(picked.map((file) => [file.webkitRelativePath || file.name, file])));
    };
    button(webkitdirectory ? 'Open a folder…' : 'Open files…', () => input.click());
  }
}

/** Escapes the characters of a path that mean something else in a URL. */
export const toURL = (path: string) => path.replace(/[%#?]/g, encodeURIComponent);

/** Unlike `decodeURIComponent`, this never throws at a stray percent sign. */
const fromURL = (url: string) =>
  url.replace(/(%[\da-f]{2})+/gi, (run) => new URLSearchParams(`=${run}`).get('')!);

/** Gives one spelling to a path, whatever its accents and `..` steps. */
function tidy(path: string) {
  const steps: string[] = [];
  for (const step of path.normalize().split('/')) {
    if (step === '..') steps.pop();
    else if (step && step !== '.') steps.push(step);
  }
  return steps.join('/');
}

/**
 * Makes a manager that answers a loader's requests from `files`. It keeps them readable until
 * the page closes, since a variant's textures load only when it is chosen.
 */
export function serveFiles(files: Files) {
  const byPath = new Map([...files].map(([path, file]) => [tidy(path), file]));
  // Files that are picked one by one have lost their folders, and Windows ignores case.
  const nameOf = (path: string) => tidy(path).toLowerCase().replace(/.*\//, '');
  const byName = new Map<string, File | null>();
  for (const [path, file] of files)
    byName.set(nameOf(path), byName.has(nameOf(path)) ? null : file);
  const find = (path: string) => byPath.get(tidy(path)) ?? byName.get(nameOf(path));

  const urls = new Map<File, string>();
  return new LoadingManager().setURLModifier((url) => {
    if (/^(data|blob):/.test(url)) return url;
    const file = find(fromURL(url)) ?? find(url); // Some writers escape nothing.
    if (!file) throw new Error('it is not among the opened files. Open the whole folder.');
    if (!urls.has(file)) urls.set(file, URL.createObjectURL(file));
    return urls.get(file)!;
  });
}

export function saveFile(name: string, bytes: ArrayBuffer) {
  const href = URL.createObjectURL(new Blob([bytes]));
  element('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
