# Write each translation after "it:". The docs tool keeps the other fields.

version: 1
entries:
  AttributeContent:
    en: A length, values to copy, or a buffer to view.
    it: ""
    enUpdated: 2026-12-21

  BufferAttribute:
    en: Values for each vertex, such as positions or colors, in one typed array.
    it: ""
    enUpdated: 2026-12-21

  BufferAttribute#addUpdateRange:
    en: Limits the next upload to a range of array elements. Ranges add up.
    it: ""
    enUpdated: 2026-12-21

  BufferAttribute#array:
    en: The values as stored.
    it: ""
    enUpdated: 2026-12-21

  BufferAttribute#clearUpdateRanges:
    en: Removes the update ranges, so that the whole array is uploaded.
    it: ""
    enUpdated: 2026-12-21

  BufferAttribute#clone:
    en: Makes an independent copy.
    it: ""
    enUpdated: 2026-12-21

  BufferAttribute#constructor/array:
    en: Kept, not copied.
    it: ""
    enUpdated: 2026-12-21

  BufferAttribute#copy:
    en: Copies another attribute's settings and array.
    it: ""
    enUpdated: 2026-12-21

  BufferAttribute#copyArray:
    en: Copies raw values into `array`, from its start.
    it: ""
    enUpdated: 2026-12-21

  BufferAttribute#copyAt:
    en: Copies one raw item from another attribute.
    it: ""
    enUpdated: 2026-12-21

  BufferAttribute#count:
    en: The number of items.
    it: ""
    enUpdated: 2026-12-21

  BufferAttribute#dispose:
    en: Tells renderers to free its GPU memory.
    it: ""
    enUpdated: 2026-12-21

  BufferAttribute#gpuType:
    en: Whether shaders read integers as floats or as integers.
    it: ""
    enUpdated: 2026-12-21

  BufferAttribute#id:
    en: An integer that is unique in the page or worker.
    it: ""
    enUpdated: 2026-12-21

  BufferAttribute#isBufferAttribute:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  BufferAttribute#needsUpdate:
    en: Set it to true after changing values, to upload them.
    it: ""
    enUpdated: 2026-12-21

  BufferAttribute#onUpload:
    en: Sets the function that runs after each upload.
    it: ""
    enUpdated: 2026-12-21

  BufferAttribute#onUploadCallback:
    en: Runs after each upload.
    it: ""
    enUpdated: 2026-12-21

  BufferAttribute#set:
    en: Copies raw values into `array`, starting at an offset.
    it: ""
    enUpdated: 2026-12-21

  BufferAttribute#setUsage:
    en: Sets the usage hint.
    it: ""
    enUpdated: 2026-12-21

  BufferAttribute#toJSON:
    en: Describes it as plain data.
    it: Ne restituisce una descrizione in dati semplici.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r36fa80e

  BufferAttribute#updateRanges:
    en: The parts to upload next; empty means all.
    it: ""
    enUpdated: 2026-12-21

  BufferAttribute#usage:
    en: Hints how often the values change.
    it: ""
    enUpdated: 2026-12-21

  BufferAttribute#version:
    en: Increases each time `needsUpdate` is set.
    it: ""
    enUpdated: 2026-12-21

  BufferGeometry:
    en: The vertices of a mesh, line or point cloud, as named attributes and an optional index.
    it: ""
    enUpdated: 2026-12-21

  BufferGeometry#addGroup:
    en: Assigns a range of indices, or vertices, to a material.
    it: ""
    enUpdated: 2026-12-21

  BufferGeometry#applyMatrix4:
    en: Transforms positions, normals, tangents and bounds. Morph targets stay as they are.
    it: ""
    enUpdated: 2026-12-21

  BufferGeometry#applyQuaternion:
    en: Turns the vertices about the origin.
    it: ""
    enUpdated: 2026-12-21

  BufferGeometry#attributes:
    en: Vertex data by name, such as `position`, `normal`, `uv` and `color`.
    it: ""
    enUpdated: 2026-12-21

  BufferGeometry#boundingBox:
    en: The box around it in local space; null until computed.
    it: ""
    enUpdated: 2026-12-21

  BufferGeometry#boundingSphere:
    en: The sphere around it in local space; null until computed.
    it: ""
    enUpdated: 2026-12-21

  BufferGeometry#center:
    en: Moves the vertices so that the middle of their box is the origin.
    it: ""
    enUpdated: 2026-12-21

  BufferGeometry#clearGroups:
    en: Removes all groups.
    it: ""
    enUpdated: 2026-12-21

  BufferGeometry#clone:
    en: Makes an independent copy.
    it: ""
    enUpdated: 2026-12-21

  BufferGeometry#computeBoundingBox:
    en: Updates `boundingBox`, morph targets included.
    it: ""
    enUpdated: 2026-12-21

  BufferGeometry#computeBoundingSphere:
    en: Updates `boundingSphere`, morph targets included.
    it: ""
    enUpdated: 2026-12-21

  BufferGeometry#computeTangents:
    en: Sets tangents from positions, normals and uvs. Baked normal maps usually want MikkTSpace tangents instead.
    it: ""
    enUpdated: 2026-12-21

  BufferGeometry#computeVertexNormals:
    en: "Sets normals from the triangles: smooth where an index shares vertices, flat elsewhere."
    it: ""
    enUpdated: 2026-12-21

  BufferGeometry#copy:
    en: Copies another geometry's data, and shares its `userData`.
    it: ""
    enUpdated: 2026-12-21

  BufferGeometry#deleteAttribute:
    en: Removes an attribute.
    it: ""
    enUpdated: 2026-12-21

  BufferGeometry#dispose:
    en: Tells renderers to free its GPU memory.
    it: ""
    enUpdated: 2026-12-21

  BufferGeometry#drawRange:
    en: The range of indices, or vertices, to draw.
    it: ""
    enUpdated: 2026-12-21

  BufferGeometry#getAttribute:
    en: Gives an attribute by name; check with {@link BufferGeometry#hasAttribute} if it may be absent.
    it: ""
    enUpdated: 2026-12-21

  BufferGeometry#getIndex:
    en: Gives the index, if any.
    it: ""
    enUpdated: 2026-12-21

  BufferGeometry#getIndirect:
    en: Gives the GPU's draw arguments, if any.
    it: ""
    enUpdated: 2026-12-21

  BufferGeometry#groups:
    en: The ranges that the materials of an array apply to.
    it: ""
    enUpdated: 2026-12-21

  BufferGeometry#hasAttribute:
    en: Tells whether an attribute is set.
    it: ""
    enUpdated: 2026-12-21

  BufferGeometry#id:
    en: An integer that is unique in the page or worker.
    it: ""
    enUpdated: 2026-12-21

  BufferGeometry#index:
    en: The vertices to draw, in order; null draws each once.
    it: ""
    enUpdated: 2026-12-21

  BufferGeometry#indirect:
    en: Draw arguments that live on the GPU. WebGPU only.
    it: ""
    enUpdated: 2026-12-21

  BufferGeometry#indirectOffset:
    en: Where the arguments start in `indirect`, in bytes.
    it: ""
    enUpdated: 2026-12-21

  BufferGeometry#isBufferGeometry:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  BufferGeometry#lookAt:
    en: Turns the vertices so that +Z faces a point.
    it: ""
    enUpdated: 2026-12-21

  BufferGeometry#morphAttributes:
    en: The morph targets of `position`, `normal` and `color`.
    it: ""
    enUpdated: 2026-12-21

  BufferGeometry#morphTargetsRelative:
    en: Whether morph targets hold offsets instead of final values.
    it: ""
    enUpdated: 2026-12-21

  BufferGeometry#name:
    en: A label for your own use.
    it: ""
    enUpdated: 2026-12-21

  BufferGeometry#normalizeNormals:
    en: Scales every normal to unit length.
    it: ""
    enUpdated: 2026-12-21

  BufferGeometry#rotateX:
    en: Turns the vertices about the X axis, in radians.
    it: ""
    enUpdated: 2026-12-21

  BufferGeometry#rotateY:
    en: Turns the vertices about the Y axis, in radians.
    it: ""
    enUpdated: 2026-12-21

  BufferGeometry#rotateZ:
    en: Turns the vertices about the Z axis, in radians.
    it: ""
    enUpdated: 2026-12-21

  BufferGeometry#scale:
    en: Scales the vertices about the origin.
    it: ""
    enUpdated: 2026-12-21

  BufferGeometry#setAttribute:
    en: Adds or replaces an attribute.
    it: ""
    enUpdated: 2026-12-21

  BufferGeometry#setDrawRange:
    en: Draws only a range of indices, or vertices.
    it: ""
    enUpdated: 2026-12-21

  BufferGeometry#setFromPoints:
    en: Sets positions from 2D or 3D points. An existing attribute is overwritten and keeps its length.
    it: ""
    enUpdated: 2026-12-21

  BufferGeometry#setIndex:
    en: Sets the index. A plain array is stored in 16 bits if it fits.
    it: ""
    enUpdated: 2026-12-21

  BufferGeometry#setIndirect:
    en: Reads draw arguments from a GPU buffer.
    it: ""
    enUpdated: 2026-12-21

  BufferGeometry#setIndirect/offset:
    en: In bytes.
    it: ""
    enUpdated: 2026-12-21

  BufferGeometry#toJSON:
    en: "Describes it as plain data: by its `parameters` if it has them and was not transformed."
    it: ""
    enUpdated: 2026-12-21

  BufferGeometry#toNonIndexed:
    en: Makes a geometry with a vertex for each index. Returns itself if it has no index.
    it: ""
    enUpdated: 2026-12-21

  BufferGeometry#translate:
    en: Moves the vertices.
    it: ""
    enUpdated: 2026-12-21

  BufferGeometry#type:
    en: Names the class in JSON.
    it: ""
    enUpdated: 2026-12-21

  BufferGeometry#userData:
    en: Your own data; stored as JSON.
    it: ""
    enUpdated: 2026-12-21

  BufferGeometry#uuid:
    en: Identifies it in JSON.
    it: L'identificatore usato nel JSON.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfe6e563

  Clock:
    en: A stopwatch in seconds. Each reading restarts its delta; {@link Timer} gives one delta for a whole frame.
    it: ""
    enUpdated: 2026-12-21

  Clock#autoStart:
    en: Whether the first reading starts it.
    it: ""
    enUpdated: 2026-12-21

  Clock#elapsedTime:
    en: Seconds run, up to the last reading.
    it: ""
    enUpdated: 2026-12-21

  Clock#getDelta:
    en: Reads the seconds run since the last reading.
    it: ""
    enUpdated: 2026-12-21

  Clock#getElapsedTime:
    en: Reads the seconds run since the start.
    it: ""
    enUpdated: 2026-12-21

  Clock#oldTime:
    en: When it was last read, in milliseconds.
    it: ""
    enUpdated: 2026-12-21

  Clock#running:
    en: Whether it is counting.
    it: ""
    enUpdated: 2026-12-21

  Clock#start:
    en: Starts counting from zero.
    it: ""
    enUpdated: 2026-12-21

  Clock#startTime:
    en: When it was started, in milliseconds.
    it: ""
    enUpdated: 2026-12-21

  Clock#stop:
    en: Stops counting, and turns off `autoStart`.
    it: ""
    enUpdated: 2026-12-21

  Controls:
    en: The base of classes that move an object by user input.
    it: ""
    enUpdated: 2026-12-21

  Controls#connect:
    en: Starts reading input from an element, instead of the one before.
    it: ""
    enUpdated: 2026-12-21

  Controls#disconnect:
    en: Stops reading input.
    it: ""
    enUpdated: 2026-12-21

  Controls#dispose:
    en: Removes all its listeners from the page.
    it: ""
    enUpdated: 2026-12-21

  Controls#domElement:
    en: Where input is read.
    it: ""
    enUpdated: 2026-12-21

  Controls#enabled:
    en: False ignores all input.
    it: ""
    enUpdated: 2026-12-21

  Controls#keys:
    en: The key code for each action.
    it: ""
    enUpdated: 2026-12-21

  Controls#mouseButtons:
    en: The action of each button, from `MOUSE`.
    it: ""
    enUpdated: 2026-12-21

  Controls#object:
    en: What is moved.
    it: ""
    enUpdated: 2026-12-21

  Controls#state:
    en: The gesture in progress; -1 for none.
    it: ""
    enUpdated: 2026-12-21

  Controls#touches:
    en: The action of one and of two fingers, from `TOUCH`.
    it: ""
    enUpdated: 2026-12-21

  Controls#update:
    en: Applies the input; call it once a frame.
    it: ""
    enUpdated: 2026-12-21

  Controls#update/delta:
    en: Seconds since the last call.
    it: ""
    enUpdated: 2026-12-21

  EventDispatcher:
    en: Sends named events to listeners. Its type argument maps each name to a payload.
    it: ""
    enUpdated: 2026-12-21

  EventDispatcher#addEventListener:
    en: Subscribes a function; adding it again changes nothing.
    it: ""
    enUpdated: 2026-12-21

  EventDispatcher#dispatchEvent:
    en: Calls, in order, the listeners that are subscribed when the dispatch begins.
    it: ""
    enUpdated: 2026-12-21

  EventDispatcher#hasEventListener:
    en: Tells whether a function is subscribed.
    it: ""
    enUpdated: 2026-12-21

  EventDispatcher#removeEventListener:
    en: Unsubscribes a function from later dispatches.
    it: ""
    enUpdated: 2026-12-21

  Face:
    en: A triangle that a ray hit.
    it: ""
    enUpdated: 2026-12-21

  Face#a:
    en: The first vertex.
    it: ""
    enUpdated: 2026-12-21

  Face#b:
    en: The second vertex.
    it: ""
    enUpdated: 2026-12-21

  Face#c:
    en: The third vertex.
    it: ""
    enUpdated: 2026-12-21

  Face#materialIndex:
    en: An index into the mesh's array of materials.
    it: ""
    enUpdated: 2026-12-21

  Face#normal:
    en: In local space.
    it: ""
    enUpdated: 2026-12-21

  Float16BufferAttribute:
    en: An attribute of 16-bit floats. Its array holds their bits; its accessors convert.
    it: ""
    enUpdated: 2026-12-21

  Float16BufferAttribute#isFloat16BufferAttribute:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  Float32BufferAttribute:
    en: An attribute of 32-bit floats.
    it: ""
    enUpdated: 2026-12-21

  GeometryAttribute:
    en: An attribute of either layout.
    it: ""
    enUpdated: 2026-12-21

  GeometryGroup:
    en: A range of a geometry that is drawn with one material.
    it: ""
    enUpdated: 2026-12-21

  GeometryGroup#count:
    en: The number of indices or vertices.
    it: ""
    enUpdated: 2026-12-21

  GeometryGroup#materialIndex:
    en: An index into the mesh's array of materials.
    it: ""
    enUpdated: 2026-12-21

  GeometryGroup#start:
    en: The first index, or vertex if there is no index.
    it: ""
    enUpdated: 2026-12-21

  IndirectStorageBufferAttribute:
    en: Arguments of a draw or dispatch that the GPU itself can write. WebGPU only.
    it: ""
    enUpdated: 2026-12-21

  IndirectStorageBufferAttribute#constructor/count:
    en: A number of items, or their values.
    it: ""
    enUpdated: 2026-12-21

  IndirectStorageBufferAttribute#isIndirectStorageBufferAttribute:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  InstancedBufferAttribute:
    en: An attribute with an item for each instance instead of each vertex.
    it: ""
    enUpdated: 2026-12-21

  InstancedBufferAttribute#isInstancedBufferAttribute:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  InstancedBufferAttribute#meshPerAttribute:
    en: How many instances in a row share an item.
    it: ""
    enUpdated: 2026-12-21

  InstancedBufferGeometry:
    en: A geometry that is drawn many times, varied by instanced attributes.
    it: ""
    enUpdated: 2026-12-21

  InstancedBufferGeometry#instanceCount:
    en: The maximum number of instances to draw; the instanced attributes in use limit it too.
    it: ""
    enUpdated: 2026-12-21

  InstancedBufferGeometry#isInstancedBufferGeometry:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  InstancedInterleavedBuffer:
    en: An interleaved buffer with an item for each instance instead of each vertex.
    it: ""
    enUpdated: 2026-12-21

  InstancedInterleavedBuffer#isInstancedInterleavedBuffer:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  InstancedInterleavedBuffer#meshPerAttribute:
    en: How many instances in a row share an item.
    it: ""
    enUpdated: 2026-12-21

  Int16BufferAttribute:
    en: An attribute of signed 16-bit integers.
    it: ""
    enUpdated: 2026-12-21

  Int32BufferAttribute:
    en: An attribute of signed 32-bit integers.
    it: ""
    enUpdated: 2026-12-21

  Int8BufferAttribute:
    en: An attribute of signed 8-bit integers.
    it: ""
    enUpdated: 2026-12-21

  InterleavedBuffer:
    en: One array that holds several attributes, vertex after vertex.
    it: ""
    enUpdated: 2026-12-21

  InterleavedBuffer#addUpdateRange:
    en: Limits the next upload to a range of array elements. Ranges add up.
    it: ""
    enUpdated: 2026-12-21

  InterleavedBuffer#array:
    en: The values as stored.
    it: ""
    enUpdated: 2026-12-21

  InterleavedBuffer#clearUpdateRanges:
    en: Removes the update ranges, so that the whole array is uploaded.
    it: ""
    enUpdated: 2026-12-21

  InterleavedBuffer#clone:
    en: Makes an independent copy.
    it: ""
    enUpdated: 2026-12-21

  InterleavedBuffer#constructor/array:
    en: Kept, not copied.
    it: ""
    enUpdated: 2026-12-21

  InterleavedBuffer#copy:
    en: Copies another buffer's settings and array.
    it: ""
    enUpdated: 2026-12-21

  InterleavedBuffer#copyAt:
    en: Copies one vertex from another buffer.
    it: ""
    enUpdated: 2026-12-21

  InterleavedBuffer#count:
    en: The number of items.
    it: ""
    enUpdated: 2026-12-21

  InterleavedBuffer#isInterleavedBuffer:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  InterleavedBuffer#needsUpdate:
    en: Set it to true after changing values, to upload them.
    it: ""
    enUpdated: 2026-12-21

  InterleavedBuffer#onUpload:
    en: Sets the function that runs after each upload.
    it: ""
    enUpdated: 2026-12-21

  InterleavedBuffer#onUploadCallback:
    en: Runs after each upload.
    it: ""
    enUpdated: 2026-12-21

  InterleavedBuffer#set:
    en: Copies raw values into `array`, starting at an offset.
    it: ""
    enUpdated: 2026-12-21

  InterleavedBuffer#setUsage:
    en: Sets the usage hint.
    it: ""
    enUpdated: 2026-12-21

  InterleavedBuffer#stride:
    en: Array elements per vertex.
    it: ""
    enUpdated: 2026-12-21

  InterleavedBuffer#toJSON:
    en: Describes it as plain data.
    it: Ne restituisce una descrizione in dati semplici.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r36fa80e

  InterleavedBuffer#toJSON/shared:
    en: Receives the bytes, as 32-bit words.
    it: ""
    enUpdated: 2026-12-21

  InterleavedBuffer#updateRanges:
    en: The parts to upload next; empty means all.
    it: ""
    enUpdated: 2026-12-21

  InterleavedBuffer#usage:
    en: Hints how often the values change.
    it: ""
    enUpdated: 2026-12-21

  InterleavedBuffer#uuid:
    en: Identifies it in JSON.
    it: L'identificatore usato nel JSON.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfe6e563

  InterleavedBuffer#version:
    en: Increases each time `needsUpdate` is set.
    it: ""
    enUpdated: 2026-12-21

  InterleavedBufferAttribute:
    en: One attribute inside an {@link InterleavedBuffer}.
    it: ""
    enUpdated: 2026-12-21

  InterleavedBufferAttribute#array:
    en: The buffer's whole array.
    it: ""
    enUpdated: 2026-12-21

  InterleavedBufferAttribute#clone:
    en: "Makes a copy: a plain attribute, unless `shared` is given."
    it: ""
    enUpdated: 2026-12-21

  InterleavedBufferAttribute#clone/shared:
    en: Gathers the copied buffers, so that copies share them.
    it: ""
    enUpdated: 2026-12-21

  InterleavedBufferAttribute#count:
    en: The number of items.
    it: ""
    enUpdated: 2026-12-21

  InterleavedBufferAttribute#data:
    en: The buffer that holds the values.
    it: ""
    enUpdated: 2026-12-21

  InterleavedBufferAttribute#isInterleavedBufferAttribute:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  InterleavedBufferAttribute#needsUpdate:
    en: Set it to true after changing values, to upload them.
    it: ""
    enUpdated: 2026-12-21

  InterleavedBufferAttribute#offset:
    en: Where the item starts within a vertex, in array elements.
    it: ""
    enUpdated: 2026-12-21

  InterleavedBufferAttribute#toJSON:
    en: "Describes it as plain data: as a plain attribute, unless `shared` is given."
    it: ""
    enUpdated: 2026-12-21

  InterleavedBufferAttribute#toJSON/shared:
    en: Receives the buffer.
    it: ""
    enUpdated: 2026-12-21

  Intersection:
    en: Where a ray hit an object.
    it: ""
    enUpdated: 2026-12-21

  Intersection#barycoord:
    en: The weights of the triangle's corners.
    it: ""
    enUpdated: 2026-12-21

  Intersection#distance:
    en: From the ray's origin, in world units.
    it: ""
    enUpdated: 2026-12-21

  Intersection#distanceToRay:
    en: How far the ray passed from a point.
    it: ""
    enUpdated: 2026-12-21

  Intersection#face:
    en: The triangle, for meshes.
    it: ""
    enUpdated: 2026-12-21

  Intersection#faceIndex:
    en: The triangle's index.
    it: ""
    enUpdated: 2026-12-21

  Intersection#index:
    en: The point's index, or where the line segment starts.
    it: ""
    enUpdated: 2026-12-21

  Intersection#instanceId:
    en: The instance, for instanced meshes.
    it: ""
    enUpdated: 2026-12-21

  Intersection#normal:
    en: Interpolated, in local space, and turned toward the ray.
    it: ""
    enUpdated: 2026-12-21

  Intersection#object:
    en: What was hit.
    it: ""
    enUpdated: 2026-12-21

  Intersection#point:
    en: In world space.
    it: ""
    enUpdated: 2026-12-21

  Intersection#uv:
    en: The first texture coordinates there.
    it: ""
    enUpdated: 2026-12-21

  Intersection#uv1:
    en: The second texture coordinates there.
    it: ""
    enUpdated: 2026-12-21

  Layers:
    en: Membership of 32 layers, numbered from 0. A camera or raycaster sees objects that share one with it.
    it: ""
    enUpdated: 2026-12-21

  Layers#disable:
    en: Leaves a layer.
    it: ""
    enUpdated: 2026-12-21

  Layers#disableAll:
    en: Leaves every layer.
    it: ""
    enUpdated: 2026-12-21

  Layers#enable:
    en: Joins a layer.
    it: ""
    enUpdated: 2026-12-21

  Layers#enableAll:
    en: Joins every layer.
    it: ""
    enUpdated: 2026-12-21

  Layers#isEnabled:
    en: Tells whether it belongs to a layer.
    it: ""
    enUpdated: 2026-12-21

  Layers#mask:
    en: One bit for each layer.
    it: ""
    enUpdated: 2026-12-21

  Layers#set:
    en: Joins one layer and leaves all others.
    it: ""
    enUpdated: 2026-12-21

  Layers#test:
    en: Tells whether the two share a layer.
    it: ""
    enUpdated: 2026-12-21

  Layers#toggle:
    en: Flips membership of a layer.
    it: ""
    enUpdated: 2026-12-21

  Object3D:
    en: "A node of the scene graph: a transform, children, and the settings that all drawn things share."
    it: ""
    enUpdated: 2026-12-21

  Object3D#add:
    en: Adds children, removing them from their old parents. Throws if one is its ancestor.
    it: ""
    enUpdated: 2026-12-21

  Object3D#animations:
    en: The clips that are stored with it.
    it: ""
    enUpdated: 2026-12-21

  Object3D#applyMatrix4:
    en: Transforms it in the parent's space, changing position, rotation and scale.
    it: ""
    enUpdated: 2026-12-21

  Object3D#applyQuaternion:
    en: Turns it further, in the parent's space.
    it: ""
    enUpdated: 2026-12-21

  Object3D#attach:
    en: Adds a child and keeps its world transform. Shear from uneven scales is lost.
    it: ""
    enUpdated: 2026-12-21

  Object3D#castShadow:
    en: Whether it is drawn into shadow maps.
    it: ""
    enUpdated: 2026-12-21

  Object3D#children:
    en: The objects that move with this one.
    it: ""
    enUpdated: 2026-12-21

  Object3D#clear:
    en: Removes all children.
    it: ""
    enUpdated: 2026-12-21

  Object3D#clone:
    en: Makes a copy, which shares geometries and materials.
    it: ""
    enUpdated: 2026-12-21

  Object3D#clone/recursive:
    en: False leaves out the children.
    it: ""
    enUpdated: 2026-12-21

  Object3D#copy:
    en: Copies another object's settings, and adds clones of its children.
    it: ""
    enUpdated: 2026-12-21

  Object3D#copy/recursive:
    en: False leaves out the children.
    it: ""
    enUpdated: 2026-12-21

  Object3D#customDepthMaterial:
    en: Replaces the material in the shadow maps of directional and spot lights.
    it: ""
    enUpdated: 2026-12-21

  Object3D#customDistanceMaterial:
    en: Replaces the material in the shadow maps of point lights.
    it: ""
    enUpdated: 2026-12-21

  Object3D#dispose:
    en: Tells renderers to free what they hold for it. Geometries, materials and children stay.
    it: ""
    enUpdated: 2026-12-21

  Object3D#frustumCulled:
    en: Whether it is skipped when its bounds are out of view.
    it: ""
    enUpdated: 2026-12-21

  Object3D#getObjectById:
    en: Finds the object with an id, among itself and its descendants.
    it: ""
    enUpdated: 2026-12-21

  Object3D#getObjectByName:
    en: Finds the first object with a name, among itself and its descendants.
    it: ""
    enUpdated: 2026-12-21

  Object3D#getObjectByProperty:
    en: Finds the first object with a property value, among itself and its descendants.
    it: ""
    enUpdated: 2026-12-21

  Object3D#getObjectsByProperty:
    en: Lists the objects with a property value, among itself and its descendants.
    it: ""
    enUpdated: 2026-12-21

  Object3D#getObjectsByProperty/result:
    en: Appended to.
    it: ""
    enUpdated: 2026-12-21

  Object3D#getWorldDirection:
    en: Writes the unit direction that it faces in world space to `target`.
    it: ""
    enUpdated: 2026-12-21

  Object3D#getWorldPosition:
    en: Writes the current position in world space to `target`.
    it: ""
    enUpdated: 2026-12-21

  Object3D#getWorldQuaternion:
    en: Writes the current orientation in world space to `target`.
    it: ""
    enUpdated: 2026-12-21

  Object3D#getWorldScale:
    en: Writes the current scale in world space to `target`.
    it: ""
    enUpdated: 2026-12-21

  Object3D#id:
    en: An integer that is unique in the page or worker.
    it: ""
    enUpdated: 2026-12-21

  Object3D#intersectsFrustum:
    en: Tells whether its bounds reach into a frustum; undefined if it draws nothing.
    it: ""
    enUpdated: 2026-12-21

  Object3D#isObject3D:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  Object3D#layers:
    en: Decides which cameras and raycasters see it.
    it: ""
    enUpdated: 2026-12-21

  Object3D#localToWorld:
    en: Converts a point from local to world space, in place.
    it: ""
    enUpdated: 2026-12-21

  Object3D#lookAt:
    en: Turns it to face a point in world space. Cameras and lights face along -Z, everything else along +Z.
    it: ""
    enUpdated: 2026-12-21

  Object3D#matrix:
    en: Maps local space to the parent's.
    it: ""
    enUpdated: 2026-12-21

  Object3D#matrixAutoUpdate:
    en: Whether updates rebuild `matrix` from position, rotation and scale.
    it: ""
    enUpdated: 2026-12-21

  Object3D#matrixWorld:
    en: Maps local space to the world's.
    it: ""
    enUpdated: 2026-12-21

  Object3D#matrixWorldAutoUpdate:
    en: Whether updates rebuild `matrixWorld`.
    it: ""
    enUpdated: 2026-12-21

  Object3D#matrixWorldNeedsUpdate:
    en: Makes the next update rebuild `matrixWorld`; set it after writing `matrix` yourself.
    it: ""
    enUpdated: 2026-12-21

  Object3D#modelViewMatrix:
    en: For your own transform from local to view space. Renderers do not update it.
    it: ""
    enUpdated: 2026-12-21

  Object3D#name:
    en: A label for searches and animation tracks; need not be unique.
    it: ""
    enUpdated: 2026-12-21

  Object3D#normalMatrix:
    en: For your own transform of normals from local to view space. Renderers do not update it.
    it: ""
    enUpdated: 2026-12-21

  Object3D#onAfterRender:
    en: Runs just after the object is drawn.
    it: ""
    enUpdated: 2026-12-21

  Object3D#onAfterShadow:
    en: Runs just after the object is drawn into a shadow map.
    it: ""
    enUpdated: 2026-12-21

  Object3D#onBeforeRender:
    en: Runs just before the object is drawn.
    it: ""
    enUpdated: 2026-12-21

  Object3D#onBeforeShadow:
    en: Runs just before the object is drawn into a shadow map.
    it: ""
    enUpdated: 2026-12-21

  Object3D#parent:
    en: The object that it was added to, or null.
    it: ""
    enUpdated: 2026-12-21

  Object3D#pivot:
    en: The local point that rotation and scale keep still; null means the origin.
    it: ""
    enUpdated: 2026-12-21

  Object3D#position:
    en: Its position in the parent's space.
    it: ""
    enUpdated: 2026-12-21

  Object3D#quaternion:
    en: The orientation, in the parent's space.
    it: ""
    enUpdated: 2026-12-21

  Object3D#raycast:
    en: Appends the ray's hits on this object alone. Returning false skips its descendants.
    it: ""
    enUpdated: 2026-12-21

  Object3D#readJSON:
    en: Override it to read back what `writeJSON()` added. It runs once the whole tree is built.
    it: ""
    enUpdated: 2026-12-21

  Object3D#receiveShadow:
    en: Whether shadows darken it.
    it: ""
    enUpdated: 2026-12-21

  Object3D#remove:
    en: Removes children; other objects are ignored.
    it: ""
    enUpdated: 2026-12-21

  Object3D#removeFromParent:
    en: Removes it from its parent, if it has one.
    it: ""
    enUpdated: 2026-12-21

  Object3D#renderOrder:
    en: Lower values draw first, among the opaque and among the transparent objects.
    it: ""
    enUpdated: 2026-12-21

  Object3D#rotateOnAxis:
    en: Turns it about a unit axis in local space, in radians.
    it: ""
    enUpdated: 2026-12-21

  Object3D#rotateOnWorldAxis:
    en: Turns it about a unit axis in the parent's space, in radians.
    it: ""
    enUpdated: 2026-12-21

  Object3D#rotateX:
    en: Turns it about its own X axis, in radians.
    it: ""
    enUpdated: 2026-12-21

  Object3D#rotateY:
    en: Turns it about its own Y axis, in radians.
    it: ""
    enUpdated: 2026-12-21

  Object3D#rotateZ:
    en: Turns it about its own Z axis, in radians.
    it: ""
    enUpdated: 2026-12-21

  Object3D#rotation:
    en: The orientation as angles in radians, kept in step with `quaternion`.
    it: ""
    enUpdated: 2026-12-21

  Object3D#scale:
    en: The size factor along each local axis.
    it: ""
    enUpdated: 2026-12-21

  Object3D#setRotationFromAxisAngle:
    en: Sets the orientation to a turn about a unit axis, in radians.
    it: ""
    enUpdated: 2026-12-21

  Object3D#setRotationFromEuler:
    en: Sets the orientation from angles.
    it: ""
    enUpdated: 2026-12-21

  Object3D#setRotationFromMatrix:
    en: Sets the orientation from a matrix without scale.
    it: ""
    enUpdated: 2026-12-21

  Object3D#setRotationFromQuaternion:
    en: Sets the orientation from a unit quaternion.
    it: ""
    enUpdated: 2026-12-21

  Object3D#static:
    en: Has no effect, since renderers detect unchanging objects themselves.
    it: ""
    enUpdated: 2026-12-21

  Object3D#toJSON:
    en: Describes it, its descendants and their resources as plain data for {@link ObjectLoader}.
    it: ""
    enUpdated: 2026-12-21

  Object3D#toJSON/meta:
    en: Given when it is part of a larger document.
    it: ""
    enUpdated: 2026-12-21

  Object3D#translateOnAxis:
    en: Moves it along a unit axis in local space.
    it: ""
    enUpdated: 2026-12-21

  Object3D#translateX:
    en: Moves it along its own X axis.
    it: ""
    enUpdated: 2026-12-21

  Object3D#translateY:
    en: Moves it along its own Y axis.
    it: ""
    enUpdated: 2026-12-21

  Object3D#translateZ:
    en: Moves it along its own Z axis.
    it: ""
    enUpdated: 2026-12-21

  Object3D#traverse:
    en: Calls a function for it and each descendant, parents first.
    it: ""
    enUpdated: 2026-12-21

  Object3D#traverseAncestors:
    en: Calls a function for each ancestor, nearest first.
    it: ""
    enUpdated: 2026-12-21

  Object3D#traverseVisible:
    en: Traverses like {@link Object3D#traverse}, but skips hidden branches.
    it: ""
    enUpdated: 2026-12-21

  Object3D#type:
    en: Names the class in JSON.
    it: ""
    enUpdated: 2026-12-21

  Object3D#up:
    en: The direction that {@link Object3D#lookAt} keeps upward.
    it: ""
    enUpdated: 2026-12-21

  Object3D#updateMatrix:
    en: Rebuilds `matrix` from position, rotation, scale and pivot.
    it: ""
    enUpdated: 2026-12-21

  Object3D#updateMatrixWorld:
    en: Updates its own matrices and those of its descendants.
    it: ""
    enUpdated: 2026-12-21

  Object3D#updateMatrixWorld/force:
    en: Also rebuilds world matrices that are not marked for update.
    it: ""
    enUpdated: 2026-12-21

  Object3D#updateWorldMatrix:
    en: Updates its matrices, and those of its ancestors or descendants if asked.
    it: ""
    enUpdated: 2026-12-21

  Object3D#updateWorldMatrix/force:
    en: Also rebuilds world matrices that are not marked for update.
    it: ""
    enUpdated: 2026-12-21

  Object3D#userData:
    en: Your own data; copied and stored as JSON.
    it: ""
    enUpdated: 2026-12-21

  Object3D#uuid:
    en: Identifies it in JSON.
    it: L'identificatore usato nel JSON.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rfe6e563

  Object3D#visible:
    en: False hides it and its descendants.
    it: ""
    enUpdated: 2026-12-21

  Object3D#worldToLocal:
    en: Converts a point from world to local space, in place.
    it: ""
    enUpdated: 2026-12-21

  Object3D#writeJSON:
    en: Fills its own entry in a JSON document. Override it to store a subclass's properties.
    it: ""
    enUpdated: 2026-12-21

  Object3D#writeJSON/meta:
    en: Pass it to the `toJSON` of textures and other resources.
    it: ""
    enUpdated: 2026-12-21

  Object3D.DEFAULT_MATRIX_AUTO_UPDATE:
    en: The `matrixAutoUpdate` of new objects.
    it: ""
    enUpdated: 2026-12-21

  Object3D.DEFAULT_MATRIX_WORLD_AUTO_UPDATE:
    en: The `matrixWorldAutoUpdate` of new objects.
    it: ""
    enUpdated: 2026-12-21

  Object3D.DEFAULT_UP:
    en: The `up` of new objects.
    it: ""
    enUpdated: 2026-12-21

  Raycaster:
    en: Finds the objects along a ray, such as those under the pointer.
    it: ""
    enUpdated: 2026-12-21

  Raycaster#camera:
    en: The viewpoint that sprites face.
    it: ""
    enUpdated: 2026-12-21

  Raycaster#constructor/direction:
    en: A unit vector.
    it: ""
    enUpdated: 2026-12-21

  Raycaster#far:
    en: Farther hits are left out.
    it: ""
    enUpdated: 2026-12-21

  Raycaster#intersectObject:
    en: Lists the hits on an object, nearest first. World matrices must be up to date.
    it: ""
    enUpdated: 2026-12-21

  Raycaster#intersectObject/intersects:
    en: Appended to.
    it: ""
    enUpdated: 2026-12-21

  Raycaster#intersectObject/recursive:
    en: False leaves out the descendants.
    it: ""
    enUpdated: 2026-12-21

  Raycaster#intersectObjects:
    en: Lists the hits on several objects, nearest first. World matrices must be up to date.
    it: ""
    enUpdated: 2026-12-21

  Raycaster#intersectObjects/intersects:
    en: Appended to.
    it: ""
    enUpdated: 2026-12-21

  Raycaster#intersectObjects/recursive:
    en: False leaves out the descendants.
    it: ""
    enUpdated: 2026-12-21

  Raycaster#layers:
    en: Only objects on these layers are tested.
    it: ""
    enUpdated: 2026-12-21

  Raycaster#near:
    en: Nearer hits are left out.
    it: ""
    enUpdated: 2026-12-21

  Raycaster#params:
    en: Settings by kind of object. A `threshold` is how near counts as a hit, in world units.
    it: ""
    enUpdated: 2026-12-21

  Raycaster#ray:
    en: The ray, in world space.
    it: ""
    enUpdated: 2026-12-21

  Raycaster#set:
    en: Aims the ray, in world space.
    it: ""
    enUpdated: 2026-12-21

  Raycaster#set/direction:
    en: A unit vector.
    it: ""
    enUpdated: 2026-12-21

  Raycaster#setFromCamera:
    en: Aims the ray through a point of a camera's picture.
    it: ""
    enUpdated: 2026-12-21

  Raycaster#setFromCamera/coords:
    en: From -1 to 1, rightward and upward.
    it: ""
    enUpdated: 2026-12-21

  StorageBufferAttribute:
    en: An attribute that compute shaders can read and write.
    it: ""
    enUpdated: 2026-12-21

  StorageBufferAttribute#constructor/count:
    en: A number of items, or their values.
    it: ""
    enUpdated: 2026-12-21

  StorageBufferAttribute#isStorageBufferAttribute:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  StorageInstancedBufferAttribute:
    en: A per-instance attribute that compute shaders can read and write.
    it: ""
    enUpdated: 2026-12-21

  StorageInstancedBufferAttribute#constructor/count:
    en: A number of items, or their values.
    it: ""
    enUpdated: 2026-12-21

  StorageInstancedBufferAttribute#isStorageInstancedBufferAttribute:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  Timer:
    en: Measures frames in seconds. Its readings change only in {@link Timer#update}.
    it: ""
    enUpdated: 2026-12-21

  Timer#connect:
    en: Pauses it whenever the page is hidden.
    it: ""
    enUpdated: 2026-12-21

  Timer#disconnect:
    en: Stops following the page's visibility.
    it: ""
    enUpdated: 2026-12-21

  Timer#dispose:
    en: Removes its listener from the page.
    it: ""
    enUpdated: 2026-12-21

  Timer#getDelta:
    en: Gives the seconds between the last two updates.
    it: ""
    enUpdated: 2026-12-21

  Timer#getElapsed:
    en: Gives the sum of all deltas, in seconds.
    it: ""
    enUpdated: 2026-12-21

  Timer#getTimescale:
    en: Gives its speed; 1 is real time.
    it: ""
    enUpdated: 2026-12-21

  Timer#reset:
    en: Makes the next delta count from now.
    it: ""
    enUpdated: 2026-12-21

  Timer#setTimescale:
    en: Sets its speed; 1 is real time.
    it: ""
    enUpdated: 2026-12-21

  Timer#update:
    en: Advances it; call it once a frame.
    it: ""
    enUpdated: 2026-12-21

  Timer#update/timestamp:
    en: In milliseconds, as animation frames give it.
    it: ""
    enUpdated: 2026-12-21

  TypedArray:
    en: An array of numbers that the GPU can read.
    it: ""
    enUpdated: 2026-12-21

  Uint16BufferAttribute:
    en: An attribute of unsigned 16-bit integers.
    it: ""
    enUpdated: 2026-12-21

  Uint32BufferAttribute:
    en: An attribute of unsigned 32-bit integers.
    it: ""
    enUpdated: 2026-12-21

  Uint8BufferAttribute:
    en: An attribute of unsigned 8-bit integers.
    it: ""
    enUpdated: 2026-12-21

  Uint8ClampedBufferAttribute:
    en: An attribute of bytes that clamp to 0–255.
    it: ""
    enUpdated: 2026-12-21

  Uniform:
    en: Holds a value for a shader.
    it: ""
    enUpdated: 2026-12-21

  Uniform#clone:
    en: Makes a copy, cloning the value if it can be cloned.
    it: ""
    enUpdated: 2026-12-21

  Uniform#value:
    en: What the shader reads.
    it: ""
    enUpdated: 2026-12-21

  UpdateRange:
    en: A range of array elements that needs uploading.
    it: ""
    enUpdated: 2026-12-21

  UpdateRange#count:
    en: The number of elements.
    it: ""
    enUpdated: 2026-12-21

  UpdateRange#start:
    en: The first element.
    it: ""
    enUpdated: 2026-12-21

  VertexAttribute#applyMatrix3:
    en: Transforms every item; those of two components count as 2D points.
    it: ""
    enUpdated: 2026-12-21

  VertexAttribute#applyMatrix4:
    en: Transforms every item as a 3D point.
    it: ""
    enUpdated: 2026-12-21

  VertexAttribute#applyNormalMatrix:
    en: Transforms every item as a normal, to unit length.
    it: ""
    enUpdated: 2026-12-21

  VertexAttribute#getComponent:
    en: Reads one component of an item.
    it: ""
    enUpdated: 2026-12-21

  VertexAttribute#getW:
    en: Reads an item's fourth component.
    it: ""
    enUpdated: 2026-12-21

  VertexAttribute#getX:
    en: Reads an item's first component.
    it: ""
    enUpdated: 2026-12-21

  VertexAttribute#getY:
    en: Reads an item's second component.
    it: ""
    enUpdated: 2026-12-21

  VertexAttribute#getZ:
    en: Reads an item's third component.
    it: ""
    enUpdated: 2026-12-21

  VertexAttribute#itemSize:
    en: Components per item, such as 3 for a position.
    it: ""
    enUpdated: 2026-12-21

  VertexAttribute#name:
    en: A label for your own use.
    it: ""
    enUpdated: 2026-12-21

  VertexAttribute#normalized:
    en: Whether integers stand for 0 to 1, or -1 to 1 if signed.
    it: ""
    enUpdated: 2026-12-21

  VertexAttribute#setComponent:
    en: Writes one component of an item.
    it: ""
    enUpdated: 2026-12-21

  VertexAttribute#setW:
    en: Writes an item's fourth component.
    it: ""
    enUpdated: 2026-12-21

  VertexAttribute#setX:
    en: Writes an item's first component.
    it: ""
    enUpdated: 2026-12-21

  VertexAttribute#setXY:
    en: Writes an item's first two components.
    it: ""
    enUpdated: 2026-12-21

  VertexAttribute#setXYZ:
    en: Writes an item's first three components.
    it: ""
    enUpdated: 2026-12-21

  VertexAttribute#setXYZW:
    en: Writes an item's four components.
    it: ""
    enUpdated: 2026-12-21

  VertexAttribute#setY:
    en: Writes an item's second component.
    it: ""
    enUpdated: 2026-12-21

  VertexAttribute#setZ:
    en: Writes an item's third component.
    it: ""
    enUpdated: 2026-12-21

  VertexAttribute#transformDirection:
    en: Transforms every item as a direction, to unit length.
    it: ""
    enUpdated: 2026-12-21
