# Write each translation after "ja:". The docs tool keeps the other fields.

version: 1
entries:
  AttributeContent:
    en: A length, values to copy, or a buffer to view.
    ja: ""
    enUpdated: 2026-12-21

  BufferAttribute:
    en: Values for each vertex, such as positions or colors, in one typed array.
    ja: ""
    enUpdated: 2026-12-21

  BufferAttribute#addUpdateRange:
    en: Limits the next upload to a range of array elements. Ranges add up.
    ja: ""
    enUpdated: 2026-12-21

  BufferAttribute#array:
    en: The values as stored.
    ja: ""
    enUpdated: 2026-12-21

  BufferAttribute#clearUpdateRanges:
    en: Removes the update ranges, so that the whole array is uploaded.
    ja: ""
    enUpdated: 2026-12-21

  BufferAttribute#clone:
    en: Makes an independent copy.
    ja: ""
    enUpdated: 2026-12-21

  BufferAttribute#constructor/array:
    en: Kept, not copied.
    ja: ""
    enUpdated: 2026-12-21

  BufferAttribute#copy:
    en: Copies another attribute's settings and array.
    ja: ""
    enUpdated: 2026-12-21

  BufferAttribute#copyArray:
    en: Copies raw values into `array`, from its start.
    ja: ""
    enUpdated: 2026-12-21

  BufferAttribute#copyAt:
    en: Copies one raw item from another attribute.
    ja: ""
    enUpdated: 2026-12-21

  BufferAttribute#count:
    en: The number of items.
    ja: ""
    enUpdated: 2026-12-21

  BufferAttribute#dispose:
    en: Tells renderers to free its GPU memory.
    ja: ""
    enUpdated: 2026-12-21

  BufferAttribute#gpuType:
    en: Whether shaders read integers as floats or as integers.
    ja: ""
    enUpdated: 2026-12-21

  BufferAttribute#id:
    en: An integer that is unique in the page or worker.
    ja: ""
    enUpdated: 2026-12-21

  BufferAttribute#isBufferAttribute:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  BufferAttribute#needsUpdate:
    en: Set it to true after changing values, to upload them.
    ja: ""
    enUpdated: 2026-12-21

  BufferAttribute#onUpload:
    en: Sets the function that runs after each upload.
    ja: ""
    enUpdated: 2026-12-21

  BufferAttribute#onUploadCallback:
    en: Runs after each upload.
    ja: ""
    enUpdated: 2026-12-21

  BufferAttribute#set:
    en: Copies raw values into `array`, starting at an offset.
    ja: ""
    enUpdated: 2026-12-21

  BufferAttribute#setUsage:
    en: Sets the usage hint.
    ja: ""
    enUpdated: 2026-12-21

  BufferAttribute#toJSON:
    en: Describes it as plain data.
    ja: ""
    enUpdated: 2026-12-21

  BufferAttribute#updateRanges:
    en: The parts to upload next; empty means all.
    ja: ""
    enUpdated: 2026-12-21

  BufferAttribute#usage:
    en: Hints how often the values change.
    ja: ""
    enUpdated: 2026-12-21

  BufferAttribute#version:
    en: Increases each time `needsUpdate` is set.
    ja: ""
    enUpdated: 2026-12-21

  BufferGeometry:
    en: The vertices of a mesh, line or point cloud, as named attributes and an optional index.
    ja: ""
    enUpdated: 2026-12-21

  BufferGeometry#addGroup:
    en: Assigns a range of indices, or vertices, to a material.
    ja: ""
    enUpdated: 2026-12-21

  BufferGeometry#applyMatrix4:
    en: Transforms positions, normals, tangents and bounds. Morph targets stay as they are.
    ja: ""
    enUpdated: 2026-12-21

  BufferGeometry#applyQuaternion:
    en: Turns the vertices about the origin.
    ja: ""
    enUpdated: 2026-12-21

  BufferGeometry#attributes:
    en: Vertex data by name, such as `position`, `normal`, `uv` and `color`.
    ja: ""
    enUpdated: 2026-12-21

  BufferGeometry#boundingBox:
    en: The box around it in local space; null until computed.
    ja: ""
    enUpdated: 2026-12-21

  BufferGeometry#boundingSphere:
    en: The sphere around it in local space; null until computed.
    ja: ""
    enUpdated: 2026-12-21

  BufferGeometry#center:
    en: Moves the vertices so that the middle of their box is the origin.
    ja: ""
    enUpdated: 2026-12-21

  BufferGeometry#clearGroups:
    en: Removes all groups.
    ja: ""
    enUpdated: 2026-12-21

  BufferGeometry#clone:
    en: Makes an independent copy.
    ja: ""
    enUpdated: 2026-12-21

  BufferGeometry#computeBoundingBox:
    en: Updates `boundingBox`, morph targets included.
    ja: ""
    enUpdated: 2026-12-21

  BufferGeometry#computeBoundingSphere:
    en: Updates `boundingSphere`, morph targets included.
    ja: ""
    enUpdated: 2026-12-21

  BufferGeometry#computeTangents:
    en: Sets tangents from positions, normals and uvs. Baked normal maps usually want MikkTSpace tangents instead.
    ja: ""
    enUpdated: 2026-12-21

  BufferGeometry#computeVertexNormals:
    en: "Sets normals from the triangles: smooth where an index shares vertices, flat elsewhere."
    ja: ""
    enUpdated: 2026-12-21

  BufferGeometry#copy:
    en: Copies another geometry's data, and shares its `userData`.
    ja: ""
    enUpdated: 2026-12-21

  BufferGeometry#deleteAttribute:
    en: Removes an attribute.
    ja: ""
    enUpdated: 2026-12-21

  BufferGeometry#dispose:
    en: Tells renderers to free its GPU memory.
    ja: ""
    enUpdated: 2026-12-21

  BufferGeometry#drawRange:
    en: The range of indices, or vertices, to draw.
    ja: ""
    enUpdated: 2026-12-21

  BufferGeometry#getAttribute:
    en: Gives an attribute by name; check with {@link BufferGeometry#hasAttribute} if it may be absent.
    ja: ""
    enUpdated: 2026-12-21

  BufferGeometry#getIndex:
    en: Gives the index, if any.
    ja: ""
    enUpdated: 2026-12-21

  BufferGeometry#getIndirect:
    en: Gives the GPU's draw arguments, if any.
    ja: ""
    enUpdated: 2026-12-21

  BufferGeometry#groups:
    en: The ranges that the materials of an array apply to.
    ja: ""
    enUpdated: 2026-12-21

  BufferGeometry#hasAttribute:
    en: Tells whether an attribute is set.
    ja: ""
    enUpdated: 2026-12-21

  BufferGeometry#id:
    en: An integer that is unique in the page or worker.
    ja: ""
    enUpdated: 2026-12-21

  BufferGeometry#index:
    en: The vertices to draw, in order; null draws each once.
    ja: ""
    enUpdated: 2026-12-21

  BufferGeometry#indirect:
    en: Draw arguments that live on the GPU. WebGPU only.
    ja: ""
    enUpdated: 2026-12-21

  BufferGeometry#indirectOffset:
    en: Where the arguments start in `indirect`, in bytes.
    ja: ""
    enUpdated: 2026-12-21

  BufferGeometry#isBufferGeometry:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  BufferGeometry#lookAt:
    en: Turns the vertices so that +Z faces a point.
    ja: ""
    enUpdated: 2026-12-21

  BufferGeometry#morphAttributes:
    en: The morph targets of `position`, `normal` and `color`.
    ja: ""
    enUpdated: 2026-12-21

  BufferGeometry#morphTargetsRelative:
    en: Whether morph targets hold offsets instead of final values.
    ja: ""
    enUpdated: 2026-12-21

  BufferGeometry#name:
    en: A label for your own use.
    ja: ""
    enUpdated: 2026-12-21

  BufferGeometry#normalizeNormals:
    en: Scales every normal to unit length.
    ja: ""
    enUpdated: 2026-12-21

  BufferGeometry#rotateX:
    en: Turns the vertices about the X axis, in radians.
    ja: ""
    enUpdated: 2026-12-21

  BufferGeometry#rotateY:
    en: Turns the vertices about the Y axis, in radians.
    ja: ""
    enUpdated: 2026-12-21

  BufferGeometry#rotateZ:
    en: Turns the vertices about the Z axis, in radians.
    ja: ""
    enUpdated: 2026-12-21

  BufferGeometry#scale:
    en: Scales the vertices about the origin.
    ja: ""
    enUpdated: 2026-12-21

  BufferGeometry#setAttribute:
    en: Adds or replaces an attribute.
    ja: ""
    enUpdated: 2026-12-21

  BufferGeometry#setDrawRange:
    en: Draws only a range of indices, or vertices.
    ja: ""
    enUpdated: 2026-12-21

  BufferGeometry#setFromPoints:
    en: Sets positions from 2D or 3D points. An existing attribute is overwritten and keeps its length.
    ja: ""
    enUpdated: 2026-12-21

  BufferGeometry#setIndex:
    en: Sets the index. A plain array is stored in 16 bits if it fits.
    ja: ""
    enUpdated: 2026-12-21

  BufferGeometry#setIndirect:
    en: Reads draw arguments from a GPU buffer.
    ja: ""
    enUpdated: 2026-12-21

  BufferGeometry#setIndirect/offset:
    en: In bytes.
    ja: ""
    enUpdated: 2026-12-21

  BufferGeometry#toJSON:
    en: "Describes it as plain data: by its `parameters` if it has them and was not transformed."
    ja: ""
    enUpdated: 2026-12-21

  BufferGeometry#toNonIndexed:
    en: Makes a geometry with a vertex for each index. Returns itself if it has no index.
    ja: ""
    enUpdated: 2026-12-21

  BufferGeometry#translate:
    en: Moves the vertices.
    ja: ""
    enUpdated: 2026-12-21

  BufferGeometry#type:
    en: Names the class in JSON.
    ja: ""
    enUpdated: 2026-12-21

  BufferGeometry#userData:
    en: Your own data; stored as JSON.
    ja: ""
    enUpdated: 2026-12-21

  BufferGeometry#uuid:
    en: Identifies it in JSON.
    ja: ""
    enUpdated: 2026-12-21

  Clock:
    en: A stopwatch in seconds. Each reading restarts its delta; {@link Timer} gives one delta for a whole frame.
    ja: ""
    enUpdated: 2026-12-21

  Clock#autoStart:
    en: Whether the first reading starts it.
    ja: ""
    enUpdated: 2026-12-21

  Clock#elapsedTime:
    en: Seconds run, up to the last reading.
    ja: ""
    enUpdated: 2026-12-21

  Clock#getDelta:
    en: Reads the seconds run since the last reading.
    ja: ""
    enUpdated: 2026-12-21

  Clock#getElapsedTime:
    en: Reads the seconds run since the start.
    ja: ""
    enUpdated: 2026-12-21

  Clock#oldTime:
    en: When it was last read, in milliseconds.
    ja: ""
    enUpdated: 2026-12-21

  Clock#running:
    en: Whether it is counting.
    ja: ""
    enUpdated: 2026-12-21

  Clock#start:
    en: Starts counting from zero.
    ja: ""
    enUpdated: 2026-12-21

  Clock#startTime:
    en: When it was started, in milliseconds.
    ja: ""
    enUpdated: 2026-12-21

  Clock#stop:
    en: Stops counting, and turns off `autoStart`.
    ja: ""
    enUpdated: 2026-12-21

  Controls:
    en: The base of classes that move an object by user input.
    ja: ""
    enUpdated: 2026-12-21

  Controls#connect:
    en: Starts reading input from an element, instead of the one before.
    ja: ""
    enUpdated: 2026-12-21

  Controls#disconnect:
    en: Stops reading input.
    ja: ""
    enUpdated: 2026-12-21

  Controls#dispose:
    en: Removes all its listeners from the page.
    ja: ""
    enUpdated: 2026-12-21

  Controls#domElement:
    en: Where input is read.
    ja: ""
    enUpdated: 2026-12-21

  Controls#enabled:
    en: False ignores all input.
    ja: ""
    enUpdated: 2026-12-21

  Controls#keys:
    en: The key code for each action.
    ja: ""
    enUpdated: 2026-12-21

  Controls#mouseButtons:
    en: The action of each button, from `MOUSE`.
    ja: ""
    enUpdated: 2026-12-21

  Controls#object:
    en: What is moved.
    ja: ""
    enUpdated: 2026-12-21

  Controls#state:
    en: The gesture in progress; -1 for none.
    ja: ""
    enUpdated: 2026-12-21

  Controls#touches:
    en: The action of one and of two fingers, from `TOUCH`.
    ja: ""
    enUpdated: 2026-12-21

  Controls#update:
    en: Applies the input; call it once a frame.
    ja: ""
    enUpdated: 2026-12-21

  Controls#update/delta:
    en: Seconds since the last call.
    ja: ""
    enUpdated: 2026-12-21

  EventDispatcher:
    en: Sends named events to listeners. Its type argument maps each name to a payload.
    ja: ""
    enUpdated: 2026-12-21

  EventDispatcher#addEventListener:
    en: Subscribes a function; adding it again changes nothing.
    ja: 関数をリスナーとして登録します。同じ関数を再び追加しても何も変わりません。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rf686ee9

  EventDispatcher#dispatchEvent:
    en: Calls, in order, the listeners that are subscribed when the dispatch begins.
    ja: イベントの送出を始めた時点で登録されているリスナーを、順に呼び出します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rdfe6a00

  EventDispatcher#hasEventListener:
    en: Tells whether a function is subscribed.
    ja: 関数が登録されているかどうかを返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r3030967

  EventDispatcher#removeEventListener:
    en: Unsubscribes a function from later dispatches.
    ja: 関数の登録を解除し、以降のイベント送出の対象から外します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r786af4e

  Face:
    en: A triangle that a ray hit.
    ja: ""
    enUpdated: 2026-12-21

  Face#a:
    en: The first vertex.
    ja: ""
    enUpdated: 2026-12-21

  Face#b:
    en: The second vertex.
    ja: ""
    enUpdated: 2026-12-21

  Face#c:
    en: The third vertex.
    ja: ""
    enUpdated: 2026-12-21

  Face#materialIndex:
    en: An index into the mesh's array of materials.
    ja: ""
    enUpdated: 2026-12-21

  Face#normal:
    en: In local space.
    ja: ""
    enUpdated: 2026-12-21

  Float16BufferAttribute:
    en: An attribute of 16-bit floats. Its array holds their bits; its accessors convert.
    ja: ""
    enUpdated: 2026-12-21

  Float16BufferAttribute#isFloat16BufferAttribute:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  Float32BufferAttribute:
    en: An attribute of 32-bit floats.
    ja: ""
    enUpdated: 2026-12-21

  GeometryAttribute:
    en: An attribute of either layout.
    ja: ""
    enUpdated: 2026-12-21

  GeometryGroup:
    en: A range of a geometry that is drawn with one material.
    ja: ""
    enUpdated: 2026-12-21

  GeometryGroup#count:
    en: The number of indices or vertices.
    ja: ""
    enUpdated: 2026-12-21

  GeometryGroup#materialIndex:
    en: An index into the mesh's array of materials.
    ja: ""
    enUpdated: 2026-12-21

  GeometryGroup#start:
    en: The first index, or vertex if there is no index.
    ja: ""
    enUpdated: 2026-12-21

  IndirectStorageBufferAttribute:
    en: Arguments of a draw or dispatch that the GPU itself can write. WebGPU only.
    ja: ""
    enUpdated: 2026-12-21

  IndirectStorageBufferAttribute#constructor/count:
    en: A number of items, or their values.
    ja: ""
    enUpdated: 2026-12-21

  IndirectStorageBufferAttribute#isIndirectStorageBufferAttribute:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  InstancedBufferAttribute:
    en: An attribute with an item for each instance instead of each vertex.
    ja: ""
    enUpdated: 2026-12-21

  InstancedBufferAttribute#isInstancedBufferAttribute:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  InstancedBufferAttribute#meshPerAttribute:
    en: How many instances in a row share an item.
    ja: ""
    enUpdated: 2026-12-21

  InstancedBufferGeometry:
    en: A geometry that is drawn many times, varied by instanced attributes.
    ja: ""
    enUpdated: 2026-12-21

  InstancedBufferGeometry#instanceCount:
    en: The maximum number of instances to draw; the instanced attributes in use limit it too.
    ja: ""
    enUpdated: 2026-12-21

  InstancedBufferGeometry#isInstancedBufferGeometry:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  InstancedInterleavedBuffer:
    en: An interleaved buffer with an item for each instance instead of each vertex.
    ja: ""
    enUpdated: 2026-12-21

  InstancedInterleavedBuffer#isInstancedInterleavedBuffer:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  InstancedInterleavedBuffer#meshPerAttribute:
    en: How many instances in a row share an item.
    ja: ""
    enUpdated: 2026-12-21

  Int16BufferAttribute:
    en: An attribute of signed 16-bit integers.
    ja: ""
    enUpdated: 2026-12-21

  Int32BufferAttribute:
    en: An attribute of signed 32-bit integers.
    ja: ""
    enUpdated: 2026-12-21

  Int8BufferAttribute:
    en: An attribute of signed 8-bit integers.
    ja: ""
    enUpdated: 2026-12-21

  InterleavedBuffer:
    en: One array that holds several attributes, vertex after vertex.
    ja: ""
    enUpdated: 2026-12-21

  InterleavedBuffer#addUpdateRange:
    en: Limits the next upload to a range of array elements. Ranges add up.
    ja: ""
    enUpdated: 2026-12-21

  InterleavedBuffer#array:
    en: The values as stored.
    ja: ""
    enUpdated: 2026-12-21

  InterleavedBuffer#clearUpdateRanges:
    en: Removes the update ranges, so that the whole array is uploaded.
    ja: ""
    enUpdated: 2026-12-21

  InterleavedBuffer#clone:
    en: Makes an independent copy.
    ja: ""
    enUpdated: 2026-12-21

  InterleavedBuffer#constructor/array:
    en: Kept, not copied.
    ja: ""
    enUpdated: 2026-12-21

  InterleavedBuffer#copy:
    en: Copies another buffer's settings and array.
    ja: ""
    enUpdated: 2026-12-21

  InterleavedBuffer#copyAt:
    en: Copies one vertex from another buffer.
    ja: ""
    enUpdated: 2026-12-21

  InterleavedBuffer#count:
    en: The number of items.
    ja: ""
    enUpdated: 2026-12-21

  InterleavedBuffer#isInterleavedBuffer:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  InterleavedBuffer#needsUpdate:
    en: Set it to true after changing values, to upload them.
    ja: ""
    enUpdated: 2026-12-21

  InterleavedBuffer#onUpload:
    en: Sets the function that runs after each upload.
    ja: ""
    enUpdated: 2026-12-21

  InterleavedBuffer#onUploadCallback:
    en: Runs after each upload.
    ja: ""
    enUpdated: 2026-12-21

  InterleavedBuffer#set:
    en: Copies raw values into `array`, starting at an offset.
    ja: ""
    enUpdated: 2026-12-21

  InterleavedBuffer#setUsage:
    en: Sets the usage hint.
    ja: ""
    enUpdated: 2026-12-21

  InterleavedBuffer#stride:
    en: Array elements per vertex.
    ja: ""
    enUpdated: 2026-12-21

  InterleavedBuffer#toJSON:
    en: Describes it as plain data.
    ja: ""
    enUpdated: 2026-12-21

  InterleavedBuffer#toJSON/shared:
    en: Receives the bytes, as 32-bit words.
    ja: ""
    enUpdated: 2026-12-21

  InterleavedBuffer#updateRanges:
    en: The parts to upload next; empty means all.
    ja: ""
    enUpdated: 2026-12-21

  InterleavedBuffer#usage:
    en: Hints how often the values change.
    ja: ""
    enUpdated: 2026-12-21

  InterleavedBuffer#uuid:
    en: Identifies it in JSON.
    ja: ""
    enUpdated: 2026-12-21

  InterleavedBuffer#version:
    en: Increases each time `needsUpdate` is set.
    ja: ""
    enUpdated: 2026-12-21

  InterleavedBufferAttribute:
    en: One attribute inside an {@link InterleavedBuffer}.
    ja: ""
    enUpdated: 2026-12-21

  InterleavedBufferAttribute#array:
    en: The buffer's whole array.
    ja: ""
    enUpdated: 2026-12-21

  InterleavedBufferAttribute#clone:
    en: "Makes a copy: a plain attribute, unless `shared` is given."
    ja: ""
    enUpdated: 2026-12-21

  InterleavedBufferAttribute#clone/shared:
    en: Gathers the copied buffers, so that copies share them.
    ja: ""
    enUpdated: 2026-12-21

  InterleavedBufferAttribute#count:
    en: The number of items.
    ja: ""
    enUpdated: 2026-12-21

  InterleavedBufferAttribute#data:
    en: The buffer that holds the values.
    ja: ""
    enUpdated: 2026-12-21

  InterleavedBufferAttribute#isInterleavedBufferAttribute:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  InterleavedBufferAttribute#needsUpdate:
    en: Set it to true after changing values, to upload them.
    ja: ""
    enUpdated: 2026-12-21

  InterleavedBufferAttribute#offset:
    en: Where the item starts within a vertex, in array elements.
    ja: ""
    enUpdated: 2026-12-21

  InterleavedBufferAttribute#toJSON:
    en: "Describes it as plain data: as a plain attribute, unless `shared` is given."
    ja: ""
    enUpdated: 2026-12-21

  InterleavedBufferAttribute#toJSON/shared:
    en: Receives the buffer.
    ja: ""
    enUpdated: 2026-12-21

  Intersection:
    en: Where a ray hit an object.
    ja: ""
    enUpdated: 2026-12-21

  Intersection#barycoord:
    en: The weights of the triangle's corners.
    ja: ""
    enUpdated: 2026-12-21

  Intersection#distance:
    en: From the ray's origin, in world units.
    ja: ""
    enUpdated: 2026-12-21

  Intersection#distanceToRay:
    en: How far the ray passed from a point.
    ja: ""
    enUpdated: 2026-12-21

  Intersection#face:
    en: The triangle, for meshes.
    ja: ""
    enUpdated: 2026-12-21

  Intersection#faceIndex:
    en: The triangle's index.
    ja: ""
    enUpdated: 2026-12-21

  Intersection#index:
    en: The point's index, or where the line segment starts.
    ja: ""
    enUpdated: 2026-12-21

  Intersection#instanceId:
    en: The instance, for instanced meshes.
    ja: ""
    enUpdated: 2026-12-21

  Intersection#normal:
    en: Interpolated, in local space, and turned toward the ray.
    ja: ""
    enUpdated: 2026-12-21

  Intersection#object:
    en: What was hit.
    ja: ""
    enUpdated: 2026-12-21

  Intersection#point:
    en: In world space.
    ja: ""
    enUpdated: 2026-12-21

  Intersection#uv:
    en: The first texture coordinates there.
    ja: ""
    enUpdated: 2026-12-21

  Intersection#uv1:
    en: The second texture coordinates there.
    ja: ""
    enUpdated: 2026-12-21

  Layers:
    en: Membership of 32 layers, numbered from 0. A camera or raycaster sees objects that share one with it.
    ja: ""
    enUpdated: 2026-12-21

  Layers#disable:
    en: Leaves a layer.
    ja: ""
    enUpdated: 2026-12-21

  Layers#disableAll:
    en: Leaves every layer.
    ja: ""
    enUpdated: 2026-12-21

  Layers#enable:
    en: Joins a layer.
    ja: ""
    enUpdated: 2026-12-21

  Layers#enableAll:
    en: Joins every layer.
    ja: ""
    enUpdated: 2026-12-21

  Layers#isEnabled:
    en: Tells whether it belongs to a layer.
    ja: ""
    enUpdated: 2026-12-21

  Layers#mask:
    en: One bit for each layer.
    ja: ""
    enUpdated: 2026-12-21

  Layers#set:
    en: Joins one layer and leaves all others.
    ja: ""
    enUpdated: 2026-12-21

  Layers#test:
    en: Tells whether the two share a layer.
    ja: ""
    enUpdated: 2026-12-21

  Layers#toggle:
    en: Flips membership of a layer.
    ja: ""
    enUpdated: 2026-12-21

  Object3D:
    en: "A node of the scene graph: a transform, children, and the settings that all drawn things share."
    ja: ""
    enUpdated: 2026-12-21

  Object3D#add:
    en: Adds children, removing them from their old parents. Throws if one is its ancestor.
    ja: 子を元の親から外して追加します。自身の祖先が含まれる場合は例外をスローします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rb60c85a

  Object3D#animations:
    en: The clips that are stored with it.
    ja: このオブジェクトとともに保存されるクリップ。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rbd9a85d

  Object3D#applyMatrix4:
    en: Transforms it in the parent's space, changing position, rotation and scale.
    ja: 親の空間で変換を適用し、位置、回転、スケールを変更します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r643f029

  Object3D#applyQuaternion:
    en: Turns it further, in the parent's space.
    ja: 親の空間でさらに回転させます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rc5b5270

  Object3D#attach:
    en: Adds a child and keeps its world transform. Shear from uneven scales is lost.
    ja: ワールド変換を保ったまま子を追加します。不均一なスケールによるせん断は失われます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r77d5077

  Object3D#castShadow:
    en: Whether it is drawn into shadow maps.
    ja: シャドウマップに描画されるかどうか。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rbb21d77

  Object3D#children:
    en: The objects that move with this one.
    ja: このオブジェクトと一緒に動くオブジェクト。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rfbb1b30

  Object3D#clear:
    en: Removes all children.
    ja: すべての子を取り除きます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rb544fc7

  Object3D#clone:
    en: Makes a copy, which shares geometries and materials.
    ja: ジオメトリとマテリアルを共有するコピーを作成します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rb3e8405

  Object3D#clone/recursive:
    en: False leaves out the children.
    ja: false の場合は子を含めません。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r3ee40ee

  Object3D#copy:
    en: Copies another object's settings, and adds clones of its children.
    ja: 別のオブジェクトの設定をコピーし、その子の複製を追加します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r381f7ec

  Object3D#copy/recursive:
    en: False leaves out the children.
    ja: false の場合は子を含めません。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r3ee40ee

  Object3D#customDepthMaterial:
    en: Replaces the material in the shadow maps of directional and spot lights.
    ja: 平行光源とスポットライトのシャドウマップで、マテリアルの代わりに使われます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r4db3bb4

  Object3D#customDistanceMaterial:
    en: Replaces the material in the shadow maps of point lights.
    ja: 点光源のシャドウマップで、マテリアルの代わりに使われます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r1dc9f84

  Object3D#dispose:
    en: Tells renderers to free what they hold for it. Geometries, materials and children stay.
    ja: このオブジェクト用に保持しているものを解放するよう、レンダラーに通知します。ジオメトリ、マテリアル、子は残ります。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r41fecba

  Object3D#frustumCulled:
    en: Whether it is skipped when its bounds are out of view.
    ja: 境界が視野の外にあるときに描画を省くかどうか。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r0e50e15

  Object3D#getObjectById:
    en: Finds the object with an id, among itself and its descendants.
    ja: 自身と子孫の中から、指定した ID のオブジェクトを探します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r20446f9

  Object3D#getObjectByName:
    en: Finds the first object with a name, among itself and its descendants.
    ja: 自身と子孫の中から、指定した名前を持つ最初のオブジェクトを探します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r8372867

  Object3D#getObjectByProperty:
    en: Finds the first object with a property value, among itself and its descendants.
    ja: 自身と子孫の中から、指定したプロパティ値を持つ最初のオブジェクトを探します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r924afc4

  Object3D#getObjectsByProperty:
    en: Lists the objects with a property value, among itself and its descendants.
    ja: 自身と子孫の中から、指定したプロパティ値を持つオブジェクトを列挙します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r6d3dd95

  Object3D#getObjectsByProperty/result:
    en: The list that results are added to.
    ja: 結果を追加するリスト。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r02ab35d

  Object3D#getWorldDirection:
    en: Writes the unit direction that it faces in world space to `target`.
    ja: ワールド空間で向いている方向を、単位ベクトルとして `target` に書き込みます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r489c13a

  Object3D#getWorldPosition:
    en: Writes the current position in world space to `target`.
    ja: ワールド空間での現在の位置を `target` に書き込みます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r1752112

  Object3D#getWorldQuaternion:
    en: Writes the current orientation in world space to `target`.
    ja: ワールド空間での現在の向きを `target` に書き込みます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r5775fc3

  Object3D#getWorldScale:
    en: Writes the current scale in world space to `target`.
    ja: ワールド空間での現在のスケールを `target` に書き込みます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r5d7d506

  Object3D#id:
    en: An integer that is unique in the page or worker.
    ja: ページまたはワーカーの中で一意な整数。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rbd030de

  Object3D#intersectsFrustum:
    en: Tells whether its bounds reach into a frustum; undefined if it draws nothing.
    ja: 境界が視錐台にかかるかどうかを返します。何も描画しないオブジェクトでは undefined です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rb920104

  Object3D#isObject3D:
    en: Always `true`, for type checks.
    ja: 型の判定用で、常に `true` です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: raab57b6

  Object3D#layers:
    en: Decides which cameras and raycasters see it.
    ja: どのカメラとレイキャスターの対象になるかを決めます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r89e9848

  Object3D#localToWorld:
    en: Converts a point from local to world space, in place.
    ja: 点をローカル空間からワールド空間に変換し、元の値を上書きします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r0783016

  Object3D#lookAt:
    en: Turns it to face a point in world space. Cameras and lights face along -Z, everything else along +Z.
    ja: ワールド空間の点を向くように回転させます。正面は、カメラとライトでは -Z、それ以外では +Z です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r7e1d570

  Object3D#matrix:
    en: Maps local space to the parent's.
    ja: ローカル空間を親の空間に変換します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rc79f024

  Object3D#matrixAutoUpdate:
    en: Whether updates rebuild `matrix` from position, rotation and scale.
    ja: 更新時に、位置、回転、スケールから `matrix` を再計算するかどうか。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r52589a6

  Object3D#matrixWorld:
    en: Maps local space to the world's.
    ja: ローカル空間をワールド空間に変換します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r9534f78

  Object3D#matrixWorldAutoUpdate:
    en: Whether updates rebuild `matrixWorld`.
    ja: 更新時に `matrixWorld` を再計算するかどうか。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: racacfd0

  Object3D#matrixWorldNeedsUpdate:
    en: Makes the next update rebuild `matrixWorld`; set it after writing `matrix` yourself.
    ja: 次の更新で `matrixWorld` を再計算させます。`matrix` を直接書き換えた後に設定してください。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r2619aee

  Object3D#modelViewMatrix:
    en: The transform from the object's own space to that of the camera that last drew it. A renderer updates it after `onBeforeRender`, and only for an object that has a callback or whose material has a callback or holds GLSL. For any other object, compute it yourself.
    ja: オブジェクト自身の空間から、それを最後に描画したカメラの空間への変換。レンダラーは `onBeforeRender` の後に更新しますが、対象はコールバックを持つオブジェクトと、マテリアルがコールバックまたは GLSL を持つオブジェクトだけです。それ以外のオブジェクトでは自分で計算してください。
    origin: model-translated
    enUpdated: 2026-12-25
    jaUpdated: 2026-12-25
    revision: r90c5a72

  Object3D#name:
    en: A label for searches and animation tracks; need not be unique.
    ja: 検索やアニメーションのトラックで使うラベル。一意である必要はありません。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rad08519

  Object3D#normalMatrix:
    en: The transform of normals that goes with {@link Object3D#modelViewMatrix}, and is updated with it.
    ja: "{@link Object3D#modelViewMatrix} に対応する法線の変換。その行列と一緒に更新されます。"
    origin: model-translated
    enUpdated: 2026-12-25
    jaUpdated: 2026-12-25
    revision: r48d5559

  Object3D#onAfterRender:
    en: Runs just after the object is drawn.
    ja: オブジェクトが描画された直後に実行されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r6cc9458

  Object3D#onAfterShadow:
    en: Runs just after the object is drawn into a shadow map.
    ja: オブジェクトがシャドウマップに描画された直後に実行されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r3cecf22

  Object3D#onBeforeRender:
    en: Runs just before the object is drawn.
    ja: オブジェクトが描画される直前に実行されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rc7d7cc6

  Object3D#onBeforeShadow:
    en: Runs just before the object is drawn into a shadow map.
    ja: オブジェクトがシャドウマップに描画される直前に実行されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r2f54d22

  Object3D#parent:
    en: The object that it was added to, or null.
    ja: 追加先のオブジェクト。なければ null です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rb2994fc

  Object3D#pivot:
    en: The local point that rotation and scale keep still; null means the origin.
    ja: 回転やスケールで動かないローカルの点。null は原点を意味します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rcc7a8bb

  Object3D#position:
    en: Its position in the parent's space.
    ja: 親の空間での位置。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r7883962

  Object3D#quaternion:
    en: The orientation, in the parent's space.
    ja: 親の空間での向き。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rd38deb6

  Object3D#raycast:
    en: Appends the ray's hits on this object alone. Returning false skips its descendants.
    ja: このオブジェクト単体とレイとの交点を追加します。false を返すと子孫は省かれます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rb34f4bc

  Object3D#readJSON:
    en: Override it to read back what `writeJSON()` added. It runs once the whole tree is built.
    ja: "`writeJSON()` で追加した内容を読み戻すには、これをオーバーライドします。ツリー全体の構築後に実行されます。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r62c9e3a

  Object3D#receiveShadow:
    en: Whether shadows darken it.
    ja: 影を受けて暗くなるかどうか。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rd6185f8

  Object3D#remove:
    en: Removes children; other objects are ignored.
    ja: 子を取り除きます。子でないオブジェクトは無視します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r60275d7

  Object3D#removeFromParent:
    en: Removes it from its parent, if it has one.
    ja: 親があれば、親から取り除きます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r78bc229

  Object3D#renderOrder:
    en: Lower values draw first, among the opaque and among the transparent objects.
    ja: 不透明なオブジェクトと半透明のオブジェクトのそれぞれの中で、値が小さいものから描画されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r6d3c134

  Object3D#rotateOnAxis:
    en: Turns it about a unit axis in local space, in radians.
    ja: ローカル空間の軸（単位ベクトル）を中心に回転させます。角度はラジアン単位です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r46c0518

  Object3D#rotateOnWorldAxis:
    en: Turns it about a unit axis in the parent's space, in radians.
    ja: 親の空間の軸（単位ベクトル）を中心に回転させます。角度はラジアン単位です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r8256c08

  Object3D#rotateX:
    en: Turns it about its own X axis, in radians.
    ja: 自身の X 軸を中心に回転させます（ラジアン単位）。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rb14a755

  Object3D#rotateY:
    en: Turns it about its own Y axis, in radians.
    ja: 自身の Y 軸を中心に回転させます（ラジアン単位）。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rdfea5fe

  Object3D#rotateZ:
    en: Turns it about its own Z axis, in radians.
    ja: 自身の Z 軸を中心に回転させます（ラジアン単位）。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r8595bef

  Object3D#rotation:
    en: The orientation as angles in radians, kept in step with `quaternion`.
    ja: ラジアン単位の角度で表した向き。`quaternion` と同期します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r307dafa

  Object3D#scale:
    en: The size factor along each local axis.
    ja: ローカルの各軸方向の倍率。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: ra295103

  Object3D#setRotationFromAxisAngle:
    en: Sets the orientation to a turn about a unit axis, in radians.
    ja: 軸（単位ベクトル）を中心とする回転で向きを設定します。角度はラジアン単位です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r7d81354

  Object3D#setRotationFromEuler:
    en: Sets the orientation from angles.
    ja: 角度から向きを設定します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r26c17c7

  Object3D#setRotationFromMatrix:
    en: Sets the orientation from a matrix without scale.
    ja: スケールを含まない行列から向きを設定します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r011ec3a

  Object3D#setRotationFromQuaternion:
    en: Sets the orientation from a unit quaternion.
    ja: 単位クォータニオンから向きを設定します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r81bbc4c

  Object3D#static:
    en: Has no effect, since renderers detect unchanging objects themselves.
    ja: 変化しないオブジェクトはレンダラーが自動で検出するため、効果はありません。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r09c77b4

  Object3D#toJSON:
    en: Describes it, its descendants and their resources as plain data for {@link ObjectLoader}.
    ja: 自身と子孫、およびそれらのリソースを、{@link ObjectLoader} 用のプレーンなデータで表します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rcddf4bd

  Object3D#toJSON/meta:
    en: Given when it is part of a larger document.
    ja: より大きなドキュメントの一部である場合に渡されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: ra41fc7a

  Object3D#translateOnAxis:
    en: Moves it along a unit axis in local space.
    ja: ローカル空間の軸（単位ベクトル）に沿って移動させます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rd01a08d

  Object3D#translateX:
    en: Moves it along its own X axis.
    ja: 自身の X 軸に沿って移動させます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: ra62099c

  Object3D#translateY:
    en: Moves it along its own Y axis.
    ja: 自身の Y 軸に沿って移動させます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r2070de4

  Object3D#translateZ:
    en: Moves it along its own Z axis.
    ja: 自身の Z 軸に沿って移動させます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rdc6bd2d

  Object3D#traverse:
    en: Calls a function for it and each descendant, parents first.
    ja: 自身と各子孫に対して、親から順に関数を呼び出します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: re59828b

  Object3D#traverseAncestors:
    en: Calls a function for each ancestor, nearest first.
    ja: 各祖先に対して、近いものから順に関数を呼び出します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r8d94d43

  Object3D#traverseVisible:
    en: Traverses like {@link Object3D#traverse}, but skips hidden branches.
    ja: "{@link Object3D#traverse} と同様に走査しますが、非表示の枝は省きます。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r037338a

  Object3D#type:
    en: Names the class in JSON.
    ja: JSON でクラスを示す名前。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r204a58f

  Object3D#up:
    en: The direction that {@link Object3D#lookAt} keeps upward.
    ja: "{@link Object3D#lookAt} が上向きに保つ方向。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r3d29adb

  Object3D#updateMatrix:
    en: Rebuilds `matrix` from position, rotation, scale and pivot.
    ja: 位置、回転、スケール、ピボットから `matrix` を再計算します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r7d817ec

  Object3D#updateMatrixWorld:
    en: Updates its own matrices and those of its descendants.
    ja: 自身と子孫の行列を更新します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r3105959

  Object3D#updateMatrixWorld/force:
    en: Also rebuilds world matrices that are not marked for update.
    ja: 更新対象になっていないワールド行列も再計算します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r6069952

  Object3D#updateWorldMatrix:
    en: Updates its matrices, and those of its ancestors or descendants if asked.
    ja: 自身の行列を更新します。指定すれば、祖先や子孫の行列も更新します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: re5eda76

  Object3D#updateWorldMatrix/force:
    en: Also rebuilds world matrices that are not marked for update.
    ja: 更新対象になっていないワールド行列も再計算します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r6069952

  Object3D#userData:
    en: Your own data; copied and stored as JSON.
    ja: 自由に使えるデータ。JSON としてコピー、保存されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r4913f5f

  Object3D#uuid:
    en: Identifies it in JSON.
    ja: JSON 内でこのオブジェクトを識別します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rc820a22

  Object3D#visible:
    en: False hides it and its descendants.
    ja: false にすると、自身と子孫が非表示になります。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rfc95362

  Object3D#worldToLocal:
    en: Converts a point from world to local space, in place.
    ja: 点をワールド空間からローカル空間に変換し、元の値を上書きします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r8be295d

  Object3D#writeJSON:
    en: Fills its own entry in a JSON document. Override it to store a subclass's properties.
    ja: JSON ドキュメント内の自身の項目に値を書き込みます。サブクラスのプロパティを保存するには、これをオーバーライドします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r6fc6ef7

  Object3D#writeJSON/meta:
    en: Pass it to the `toJSON` of textures and other resources.
    ja: テクスチャなどのリソースの `toJSON` に渡してください。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r7f314b6

  Object3D.DEFAULT_MATRIX_AUTO_UPDATE:
    en: The `matrixAutoUpdate` of new objects.
    ja: 新しいオブジェクトの `matrixAutoUpdate`。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rd883fc8

  Object3D.DEFAULT_MATRIX_WORLD_AUTO_UPDATE:
    en: The `matrixWorldAutoUpdate` of new objects.
    ja: 新しいオブジェクトの `matrixWorldAutoUpdate`。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r4f41f15

  Object3D.DEFAULT_UP:
    en: The `up` of new objects.
    ja: 新しいオブジェクトの `up`。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: re4379b9

  Raycaster:
    en: Finds the objects along a ray, such as those under the pointer.
    ja: ""
    enUpdated: 2026-12-21

  Raycaster#camera:
    en: The viewpoint that sprites face.
    ja: ""
    enUpdated: 2026-12-21

  Raycaster#constructor/direction:
    en: A unit vector.
    ja: ""
    enUpdated: 2026-12-21

  Raycaster#far:
    en: Farther hits are left out.
    ja: ""
    enUpdated: 2026-12-21

  Raycaster#intersectObject:
    en: Lists the hits on an object, nearest first. World matrices must be up to date.
    ja: ""
    enUpdated: 2026-12-21

  Raycaster#intersectObject/intersects:
    en: The list that results are added to.
    ja: ""
    enUpdated: 2026-12-21

  Raycaster#intersectObject/recursive:
    en: False leaves out the descendants.
    ja: ""
    enUpdated: 2026-12-21

  Raycaster#intersectObjects:
    en: Lists the hits on several objects, nearest first. World matrices must be up to date.
    ja: ""
    enUpdated: 2026-12-21

  Raycaster#intersectObjects/intersects:
    en: The list that results are added to.
    ja: ""
    enUpdated: 2026-12-21

  Raycaster#intersectObjects/recursive:
    en: False leaves out the descendants.
    ja: ""
    enUpdated: 2026-12-21

  Raycaster#layers:
    en: Only objects on these layers are tested.
    ja: ""
    enUpdated: 2026-12-21

  Raycaster#near:
    en: Nearer hits are left out.
    ja: ""
    enUpdated: 2026-12-21

  Raycaster#params:
    en: Settings by kind of object. A `threshold` is how near counts as a hit, in world units.
    ja: ""
    enUpdated: 2026-12-21

  Raycaster#ray:
    en: The ray, in world space.
    ja: ""
    enUpdated: 2026-12-21

  Raycaster#set:
    en: Aims the ray, in world space.
    ja: ""
    enUpdated: 2026-12-21

  Raycaster#set/direction:
    en: A unit vector.
    ja: ""
    enUpdated: 2026-12-21

  Raycaster#setFromCamera:
    en: Aims the ray through a point of a camera's picture.
    ja: ""
    enUpdated: 2026-12-21

  Raycaster#setFromCamera/coords:
    en: From -1 to 1, rightward and upward.
    ja: ""
    enUpdated: 2026-12-21

  StorageBufferAttribute:
    en: An attribute that compute shaders can read and write.
    ja: ""
    enUpdated: 2026-12-21

  StorageBufferAttribute#constructor/count:
    en: A number of items, or their values.
    ja: ""
    enUpdated: 2026-12-21

  StorageBufferAttribute#isStorageBufferAttribute:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  StorageInstancedBufferAttribute:
    en: A per-instance attribute that compute shaders can read and write.
    ja: ""
    enUpdated: 2026-12-21

  StorageInstancedBufferAttribute#constructor/count:
    en: A number of items, or their values.
    ja: ""
    enUpdated: 2026-12-21

  StorageInstancedBufferAttribute#isStorageInstancedBufferAttribute:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  Timer:
    en: Measures frames in seconds. Its readings change only in {@link Timer#update}.
    ja: ""
    enUpdated: 2026-12-21

  Timer#connect:
    en: Pauses it whenever the page is hidden.
    ja: ""
    enUpdated: 2026-12-21

  Timer#disconnect:
    en: Stops following the page's visibility.
    ja: ""
    enUpdated: 2026-12-21

  Timer#dispose:
    en: Removes its listener from the page.
    ja: ""
    enUpdated: 2026-12-21

  Timer#getDelta:
    en: Gives the seconds between the last two updates.
    ja: ""
    enUpdated: 2026-12-21

  Timer#getElapsed:
    en: Gives the sum of all deltas, in seconds.
    ja: ""
    enUpdated: 2026-12-21

  Timer#getTimescale:
    en: Gives its speed; 1 is real time.
    ja: ""
    enUpdated: 2026-12-21

  Timer#reset:
    en: Makes the next delta count from now.
    ja: ""
    enUpdated: 2026-12-21

  Timer#setTimescale:
    en: Sets its speed; 1 is real time.
    ja: ""
    enUpdated: 2026-12-21

  Timer#update:
    en: Advances it; call it once a frame.
    ja: ""
    enUpdated: 2026-12-21

  Timer#update/timestamp:
    en: In milliseconds, as animation frames give it.
    ja: ""
    enUpdated: 2026-12-21

  TypedArray:
    en: An array of numbers that the GPU can read.
    ja: ""
    enUpdated: 2026-12-21

  Uint16BufferAttribute:
    en: An attribute of unsigned 16-bit integers.
    ja: ""
    enUpdated: 2026-12-21

  Uint32BufferAttribute:
    en: An attribute of unsigned 32-bit integers.
    ja: ""
    enUpdated: 2026-12-21

  Uint8BufferAttribute:
    en: An attribute of unsigned 8-bit integers.
    ja: ""
    enUpdated: 2026-12-21

  Uint8ClampedBufferAttribute:
    en: An attribute of bytes that clamp to 0–255.
    ja: ""
    enUpdated: 2026-12-21

  Uniform:
    en: Holds a value for a shader.
    ja: ""
    enUpdated: 2026-12-21

  Uniform#clone:
    en: Makes a copy, cloning the value if it can be cloned.
    ja: ""
    enUpdated: 2026-12-21

  Uniform#value:
    en: What the shader reads.
    ja: ""
    enUpdated: 2026-12-21

  UniformsGroup:
    en: The values of a GLSL uniform block, which several {@link ShaderMaterial}s can share through their `uniformsGroups`. Give it the block's name, and add its uniforms in the order of the block's members. A number or a boolean is written as a `float`, and a typed array byte for byte.
    ja: ""
    enUpdated: 2026-12-25

  UniformsGroup#add:
    en: Adds a member after the others.
    ja: ""
    enUpdated: 2026-12-25

  UniformsGroup#add/uniform:
    en: A value, or the elements of an array.
    ja: ""
    enUpdated: 2026-12-25

  UniformsGroup#clone:
    en: Makes a group of the same name, with clones of the uniforms.
    ja: ""
    enUpdated: 2026-12-25

  UniformsGroup#copy:
    en: Takes over another group's name and usage, and clones its uniforms.
    ja: ""
    enUpdated: 2026-12-25

  UniformsGroup#copy/source:
    en: The group to copy.
    ja: ""
    enUpdated: 2026-12-25

  UniformsGroup#dispose:
    en: "Dispatches `dispose`. The group has no buffer of its own: that goes with each material's shader."
    ja: ""
    enUpdated: 2026-12-25

  UniformsGroup#id:
    en: An integer that is unique in the page or worker.
    ja: ""
    enUpdated: 2026-12-25

  UniformsGroup#isUniformsGroup:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-25

  UniformsGroup#name:
    en: The name of the block in GLSL.
    ja: ""
    enUpdated: 2026-12-25

  UniformsGroup#remove:
    en: Takes a member out, so that the later ones move up.
    ja: ""
    enUpdated: 2026-12-25

  UniformsGroup#remove/uniform:
    en: What was given to {@link UniformsGroup#add}.
    ja: ""
    enUpdated: 2026-12-25

  UniformsGroup#setName:
    en: Sets `name`.
    ja: ""
    enUpdated: 2026-12-25

  UniformsGroup#setName/name:
    en: The name of the block in GLSL.
    ja: ""
    enUpdated: 2026-12-25

  UniformsGroup#setUsage:
    en: Sets `usage`.
    ja: ""
    enUpdated: 2026-12-25

  UniformsGroup#setUsage/usage:
    en: How often the values are expected to change.
    ja: ""
    enUpdated: 2026-12-25

  UniformsGroup#uniforms:
    en: The members of the block, in order. A list of uniforms stands for an array.
    ja: ""
    enUpdated: 2026-12-25

  UniformsGroup#usage:
    en: How often the values are expected to change. They are compared at every draw in any case.
    ja: ""
    enUpdated: 2026-12-25

  UpdateRange:
    en: A range of array elements that needs uploading.
    ja: ""
    enUpdated: 2026-12-21

  UpdateRange#count:
    en: The number of elements.
    ja: ""
    enUpdated: 2026-12-21

  UpdateRange#start:
    en: The first element.
    ja: ""
    enUpdated: 2026-12-21

  VertexAttribute#applyMatrix3:
    en: Transforms every item; those of two components count as 2D points.
    ja: ""
    enUpdated: 2026-12-21

  VertexAttribute#applyMatrix4:
    en: Transforms every item as a 3D point.
    ja: ""
    enUpdated: 2026-12-21

  VertexAttribute#applyNormalMatrix:
    en: Transforms every item as a normal, to unit length.
    ja: ""
    enUpdated: 2026-12-21

  VertexAttribute#getComponent:
    en: Reads one component of an item.
    ja: ""
    enUpdated: 2026-12-21

  VertexAttribute#getW:
    en: Reads an item's fourth component.
    ja: ""
    enUpdated: 2026-12-21

  VertexAttribute#getX:
    en: Reads an item's first component.
    ja: ""
    enUpdated: 2026-12-21

  VertexAttribute#getY:
    en: Reads an item's second component.
    ja: ""
    enUpdated: 2026-12-21

  VertexAttribute#getZ:
    en: Reads an item's third component.
    ja: ""
    enUpdated: 2026-12-21

  VertexAttribute#itemSize:
    en: Components per item, such as 3 for a position.
    ja: ""
    enUpdated: 2026-12-21

  VertexAttribute#name:
    en: A label for your own use.
    ja: ""
    enUpdated: 2026-12-21

  VertexAttribute#normalized:
    en: Whether integers stand for 0 to 1, or -1 to 1 if signed.
    ja: ""
    enUpdated: 2026-12-21

  VertexAttribute#setComponent:
    en: Writes one component of an item.
    ja: ""
    enUpdated: 2026-12-21

  VertexAttribute#setW:
    en: Writes an item's fourth component.
    ja: ""
    enUpdated: 2026-12-21

  VertexAttribute#setX:
    en: Writes an item's first component.
    ja: ""
    enUpdated: 2026-12-21

  VertexAttribute#setXY:
    en: Writes an item's first two components.
    ja: ""
    enUpdated: 2026-12-21

  VertexAttribute#setXYZ:
    en: Writes an item's first three components.
    ja: ""
    enUpdated: 2026-12-21

  VertexAttribute#setXYZW:
    en: Writes an item's four components.
    ja: ""
    enUpdated: 2026-12-21

  VertexAttribute#setY:
    en: Writes an item's second component.
    ja: ""
    enUpdated: 2026-12-21

  VertexAttribute#setZ:
    en: Writes an item's third component.
    ja: ""
    enUpdated: 2026-12-21

  VertexAttribute#transformDirection:
    en: Transforms every item as a direction, to unit length.
    ja: ""
    enUpdated: 2026-12-21
