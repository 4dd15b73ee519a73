import { GenMapping, addMapping, toEncodedMap } from '@jridgewell/gen-mapping';

/** @import ts from 'typescript' */

/**
 * Carries places in the sources through dts-buddy, whose own map has top-level names only. A mark
 * is a numbered comment before a name, and so moves with it.
 */
export class Marks {
  /** @type {{ source: string, original: { line: number, column: number } }[]} */
  #places = [];

  /**
   * Gives the comment that stands for the place of a node.
   *
   * @param {ts.Node} node
   */
  create(node) {
    const file = node.getSourceFile();
    const { line, character: column } = file.getLineAndCharacterOfPosition(node.getStart());
    this.#places.push({ source: `../${file.fileName}`, original: { line: line + 1, column } });
    return `/*@${this.#places.length - 1}*/`;
  }

  /**
   * Takes the marks out of a text, and gives it with its source map.
   *
   * @param {string} marked
   * @param {string} file The name that the text is saved under.
   */
  resolve(marked, file) {
    const map = new GenMapping({ file });
    const lines = marked.split('\n').map((line, index) => {
      let removed = 0;
      return line.replace(/\/\*@(\d+)\*\/(?=([\w$]*))/g, (mark, id, name, at) => {
        const { source, original } = this.#places[id];
        // An editor maps both ends of the name.
        for (const offset of [0, name.length]) {
          const generated = { line: index + 1, column: at - removed + offset };
          addMapping(map, {
            generated,
            source,
            original: { ...original, column: original.column + offset },
          });
        }
        removed += mark.length;
        return '';
      });
    });
    const { sourcesContent, ...encoded } = toEncodedMap(map);
    return {
      text: `${lines.join('\n')}\n//# sourceMappingURL=${file}.map\n`,
      map: JSON.stringify(encoded),
    };
  }
}
