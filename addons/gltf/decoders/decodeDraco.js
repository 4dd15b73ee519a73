// Runs in a worker, on the API of Draco's Emscripten build (https://github.com/google/draco).

/** @import { Components } from '../format.js' */

/**
 * @typedef {object} DracoJob
 * @property {ArrayBuffer} buffer
 * @property {Record<string, number | string>} ids For each attribute, its unique id or the name of its kind.
 * @property {Record<string, string>} types The name of each attribute's typed array.
 * @property {number} maxBytes
 */

/** @typedef {{ index?: Components, attributes: { name: string, array: Components, itemSize: number }[] }} DracoResult */
/** @typedef {{ ptr: number, num_components(): number }} DracoAttribute */
/** @typedef {{ num_points(): number, num_faces(): number }} DracoGeometry */
/** @typedef {(data: Int8Array, length: number, target: DracoGeometry) => { ok(): boolean, error_msg(): string }} DracoRead */
/** @typedef {(geometry: DracoGeometry, bytes: number, address: number) => boolean} DracoFaces */
/**
 * @typedef {{ GetEncodedGeometryType(data: Int8Array): number, DecodeArrayToMesh: DracoRead, DecodeArrayToPointCloud: DracoRead,
 *   GetAttributeByUniqueId(geometry: DracoGeometry, id: number): DracoAttribute,
 *   GetAttributeId(geometry: DracoGeometry, kind: number): number,
 *   GetAttribute(geometry: DracoGeometry, id: number): DracoAttribute,
 *   GetAttributeDataArrayForAllPoints(geometry: DracoGeometry, attribute: DracoAttribute, type: number, bytes: number, address: number): boolean,
 *   GetTrianglesUInt32Array: DracoFaces }} DracoDecoder
 */
/**
 * @typedef {{ Decoder: new () => DracoDecoder, Mesh: new () => DracoGeometry, PointCloud: new () => DracoGeometry,
 *   HEAPU8: Uint8Array, _malloc(bytes: number): number, _free(address: number): void, destroy(object: object): void }} DracoModule
 */

/**
 * @param {DracoModule} draco
 * @param {DracoJob} job
 */
export function decodeDraco(draco, { buffer, ids, types, maxBytes }) {
  const constant = (/** @type {string} */ name) => Number(Reflect.get(draco, name));
  const data = new Int8Array(buffer);
  if (String.fromCharCode(...data.subarray(0, 5)) !== 'DRACO')
    throw new Error('it is not Draco data.');
  const decoder = new draco.Decoder();
  const isMesh = decoder.GetEncodedGeometryType(data) === constant('TRIANGULAR_MESH');
  const geometry = isMesh ? new draco.Mesh() : new draco.PointCloud();
  const status = decoder[isMesh ? 'DecodeArrayToMesh' : 'DecodeArrayToPointCloud'](
    data,
    data.length,
    geometry,
  );
  if (!status.ok())
    throw new Error(`${status.error_msg()} The Draco data is damaged or cut short.`);

  /** @type {Components[]} */
  const arrays = [];
  let total = 0;
  /** @type {(type: string, length: number, write: (bytes: number, address: number) => boolean) => Components} */
  const extract = (type, length, write) => {
    const Type = Reflect.get(globalThis, type);
    const bytes = length * Type.BYTES_PER_ELEMENT;
    if ((total += bytes) > maxBytes)
      throw new RangeError(
        `it holds more than ${maxBytes} bytes. Raise the DRACOLoader's maxDecodedBytes to allow it.`,
      );
    const address = draco._malloc(bytes);
    if (!address || !write(bytes, address))
      throw new Error(`Draco cannot give its data as a ${type}.`);
    const array = new Type(draco.HEAPU8.slice(address, address + bytes).buffer);
    draco._free(address);
    arrays.push(array);
    return array;
  };

  /** @type {DracoResult} */
  const result = { attributes: [] };
  for (const [name, id] of Object.entries(ids)) {
    const place = typeof id === 'string' ? decoder.GetAttributeId(geometry, constant(id)) : id;
    if (place < 0) continue;
    const attribute = decoder[typeof id === 'string' ? 'GetAttribute' : 'GetAttributeByUniqueId'](
      geometry,
      place,
    );
    if (!attribute.ptr) throw new Error(`it has no attribute ${id} for ${name}.`);
    const itemSize = attribute.num_components();
    const type = constant(`DT_${types[name].replace('Array', '').toUpperCase()}`);
    const array = extract(types[name], geometry.num_points() * itemSize, (bytes, address) =>
      decoder.GetAttributeDataArrayForAllPoints(geometry, attribute, type, bytes, address),
    );
    result.attributes.push({ name, array, itemSize });
  }
  if (isMesh) {
    result.index = extract('Uint32Array', geometry.num_faces() * 3, (bytes, address) =>
      decoder.GetTrianglesUInt32Array(geometry, bytes, address),
    );
  }
  draco.destroy(geometry);
  draco.destroy(decoder);
  return { result, arrays };
}
