# Write each translation after "ja:". The docs tool keeps the other fields.

version: 1
entries:
  AnimationLoader:
    en: Reads a JSON list of animation clips.
    ja: アニメーションクリップの JSON リストを読み取ります。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rbcba4ab

  AnimationLoader#parse:
    en: Builds clips from parsed JSON.
    ja: 解析済みの JSON からクリップを構築します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r02772d9

  BufferGeometryLoader:
    en: Reads a geometry that {@link BufferGeometry#toJSON} stored as vertex data.
    ja: "{@link BufferGeometry#toJSON} が頂点データとして保存したジオメトリを読み取ります。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r92d699c

  BufferGeometryLoader#parse:
    en: Builds a geometry from parsed JSON.
    ja: 解析済みの JSON からジオメトリを構築します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r3b1d57c

  Cache:
    en: Keeps what loaders have fetched, while `enabled` is true.
    ja: ""
    enUpdated: 2026-12-21

  Cache.add:
    en: Stores an entry, unless its key is a blob URL.
    ja: ""
    enUpdated: 2026-12-21

  Cache.clear:
    en: Drops all entries.
    ja: ""
    enUpdated: 2026-12-21

  Cache.enabled:
    en: Off by default.
    ja: ""
    enUpdated: 2026-12-21

  Cache.files:
    en: The entries by key.
    ja: ""
    enUpdated: 2026-12-21

  Cache.get:
    en: Gives an entry, if there is one.
    ja: ""
    enUpdated: 2026-12-21

  Cache.remove:
    en: Drops an entry.
    ja: ""
    enUpdated: 2026-12-21

  CompressedTextureData:
    en: What a subclass of {@link CompressedTextureLoader} finds in a file.
    ja: ""
    enUpdated: 2026-12-24

  CompressedTextureData#format:
    en: How the pixels are stored, such as `RGBA_S3TC_DXT5_Format`.
    ja: ""
    enUpdated: 2026-12-24

  CompressedTextureData#height:
    en: Of the largest level, in pixels.
    ja: ""
    enUpdated: 2026-12-24

  CompressedTextureData#isCubemap:
    en: Whether the file holds six faces, in the order +X, -X, +Y, -Y, +Z, -Z.
    ja: ""
    enUpdated: 2026-12-24

  CompressedTextureData#mipmapCount:
    en: How many levels each face has.
    ja: ""
    enUpdated: 2026-12-24

  CompressedTextureData#mipmaps:
    en: The levels, largest first. A cube map lists all the levels of one face before those of the next.
    ja: ""
    enUpdated: 2026-12-24

  CompressedTextureData#width:
    en: Of the largest level, in pixels.
    ja: ""
    enUpdated: 2026-12-24

  CompressedTextureLoader:
    en: The base of loaders for files whose pixels stay compressed on the GPU, such as DDS and PVR. It fetches the files and builds the texture; a subclass supplies `parse()` for its format. The device must support the compression, since nothing is decoded.
    ja: ""
    enUpdated: 2026-12-24

  CompressedTextureLoader#load:
    en: Gives an empty texture at once, and fills it when its files have arrived. The `image` of a cube map is a list of six faces, each with its own `mipmaps`.
    ja: ""
    enUpdated: 2026-12-24

  CompressedTextureLoader#load/onError:
    en: Runs once if a file cannot be fetched or parsed.
    ja: ""
    enUpdated: 2026-12-24

  CompressedTextureLoader#load/onLoad:
    en: Runs when the texture is filled.
    ja: ""
    enUpdated: 2026-12-24

  CompressedTextureLoader#load/onProgress:
    en: Runs as the bytes of each file arrive.
    ja: ""
    enUpdated: 2026-12-24

  CompressedTextureLoader#load/url:
    en: One file, or the six faces of a cube map in the order +X, -X, +Y, -Y, +Z, -Z. A list of another length throws `TEXTURE_FACES`.
    ja: ""
    enUpdated: 2026-12-24

  CompressedTextureLoader#parse:
    en: Finds the levels in a file's bytes.
    ja: ""
    enUpdated: 2026-12-24

  CompressedTextureLoader#parse/buffer:
    en: The whole file.
    ja: ""
    enUpdated: 2026-12-24

  CompressedTextureLoader#parse/loadMipmaps:
    en: Whether the smaller levels are wanted too. `load()` passes true.
    ja: ""
    enUpdated: 2026-12-24

  CubeTextureLoader:
    en: Loads six sRGB images as a cube texture, in the order +X, -X, +Y, -Y, +Z, -Z.
    ja: 6 枚の sRGB 画像を、+X、-X、+Y、-Y、+Z、-Z の順でキューブテクスチャとして読み込みます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r3b9867d

  DataTextureLoader:
    en: The base of loaders that decode pixels themselves. A subclass supplies `parse(buffer)`.
    ja: ピクセルを自前でデコードするローダーの基底クラス。サブクラスが `parse(buffer)` を実装します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r069b636

  DataTextureLoader#createDataTexture:
    en: Makes a texture from a file's bytes.
    ja: ファイルのバイト列からテクスチャを作成します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r3a944f4

  DataTextureLoader#load:
    en: Gives an empty texture at once, and fills it when the file arrives.
    ja: 空のテクスチャをすぐに返し、ファイルが届いたら内容を設定します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r3011d7a

  DataTextureLoader#parse:
    en: Decodes a file's bytes.
    ja: ファイルのバイト列をデコードします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r8728018

  DefaultLoadingManager:
    en: The manager of loaders that were given none.
    ja: ""
    enUpdated: 2026-12-21

  FileLoader:
    en: Fetches a file as text, bytes or JSON. In Node.js it reads `file:` URLs too.
    ja: ファイルをテキスト、バイト列、または JSON として取得します。Node.js では `file:` URL も読み取れます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rb3fdea0

  FileLoader#mimeType:
    en: The type to parse documents as; its `charset` decodes text.
    ja: ドキュメントの解析に使うタイプ。テキストはその `charset` でデコードされます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rc736d99

  FileLoader#responseType:
    en: The form of the result; empty means text.
    ja: 結果の形式。空の場合はテキストです。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r359b595

  FileLoader#setMimeType:
    en: Sets {@link FileLoader#mimeType}.
    ja: "{@link FileLoader#mimeType} を設定します。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rbf6ba20

  FileLoader#setResponseType:
    en: Sets {@link FileLoader#responseType}.
    ja: "{@link FileLoader#responseType} を設定します。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r7f5a18f

  FileResponses:
    en: What a file loader gives for each response type.
    ja: ファイルローダーがレスポンスの種類ごとに返すもの。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rd946605

  GeometryClass:
    en: "A geometry class that can be loaded: by its static `fromJSON()`, or else without arguments."
    ja: 読み込み可能なジオメトリのクラス。静的メソッド `fromJSON()` があればそれで、なければ引数なしで作成されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r3dc3abf

  ImageBitmapLoader:
    en: Loads an image and decodes it off the main thread. Flip it through the options, not `flipY`.
    ja: 画像を読み込み、メインスレッドの外でデコードします。反転には `flipY` ではなくオプションを使ってください。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r34656bc

  ImageBitmapLoader#isImageBitmapLoader:
    en: Always `true`, for type checks.
    ja: 型の判定用で、常に `true` です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: raab57b6

  ImageBitmapLoader#options:
    en: Passed to `createImageBitmap()`.
    ja: "`createImageBitmap()` に渡されます。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r314284c

  ImageBitmapLoader#setOptions:
    en: Sets {@link ImageBitmapLoader#options}.
    ja: "{@link ImageBitmapLoader#options} を設定します。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: ra0e69c9

  ImageLoader:
    en: Loads an image element. In a worker the result is an `ImageBitmap`.
    ja: 画像要素を読み込みます。ワーカーでは結果が `ImageBitmap` になります。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r60ab516

  Loader:
    en: The base of all loaders.
    ja: すべてのローダーの基底クラス。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r6208ae5

  Loader#abort:
    en: Makes the loads under way fail with an `AbortError`. Later ones work.
    ja: 進行中の読み込みを `AbortError` で失敗させます。以降の読み込みは通常どおり動作します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r7f08400

  Loader#cache:
    en: How requests use the HTTP cache.
    ja: リクエストでの HTTP キャッシュの使い方。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r66e9a53

  Loader#crossOrigin:
    en: The CORS mode of image elements.
    ja: 画像要素の CORS モード。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r78654cc

  Loader#load:
    en: Starts loading, and calls back with the result.
    ja: 読み込みを開始し、結果をコールバックに渡します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r0d2087c

  Loader#loadAsync:
    en: Loads, and gives a promise of the result.
    ja: 読み込みを行い、結果の Promise を返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r5c57f67

  Loader#manager:
    en: The manager that tracks its loads.
    ja: このローダーの読み込みを追跡するマネージャー。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r8556f5e

  Loader#parse:
    en: Builds the result from data in memory, in loaders that can.
    ja: 対応するローダーでは、メモリ上のデータから結果を構築します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rc6dd9f9

  Loader#path:
    en: A prefix for every URL.
    ja: すべての URL の先頭に付ける文字列。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rc11edce

  Loader#priority:
    en: How urgent the requests are.
    ja: リクエストの優先度。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r1552b90

  Loader#requestHeader:
    en: HTTP headers for each request.
    ja: 各リクエストに付ける HTTP ヘッダー。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rfee7932

  Loader#resourcePath:
    en: The base path of the files that a file refers to; empty means its own folder.
    ja: ファイルが参照するほかのファイルの基準パス。空の場合は参照元のフォルダーです。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r08f9df3

  Loader#setCache:
    en: Sets {@link Loader#cache}.
    ja: "{@link Loader#cache} を設定します。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rf40faca

  Loader#setCrossOrigin:
    en: Sets {@link Loader#crossOrigin}.
    ja: "{@link Loader#crossOrigin} を設定します。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r57323fe

  Loader#setPath:
    en: Sets {@link Loader#path}.
    ja: "{@link Loader#path} を設定します。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r3fc4e09

  Loader#setPriority:
    en: Sets {@link Loader#priority}.
    ja: "{@link Loader#priority} を設定します。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rc8c8e8f

  Loader#setRequestHeader:
    en: Sets {@link Loader#requestHeader}.
    ja: "{@link Loader#requestHeader} を設定します。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r8759acc

  Loader#setResourcePath:
    en: Sets {@link Loader#resourcePath}.
    ja: "{@link Loader#resourcePath} を設定します。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r6f9c16b

  Loader#setWithCredentials:
    en: Sets {@link Loader#withCredentials}.
    ja: "{@link Loader#withCredentials} を設定します。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r0e0360d

  Loader#withCredentials:
    en: Whether requests to other origins carry cookies.
    ja: ほかのオリジンへのリクエストに Cookie を含めるかどうか。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r14dee98

  Loader.DEFAULT_MATERIAL_NAME:
    en: The name of materials that a loader creates when a file has none.
    ja: ファイルにマテリアルがないときに、ローダーが作成するマテリアルの名前。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: ra459882

  LoaderUtils:
    en: Resolves URLs for loaders.
    ja: ローダー向けに URL を解決します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r1f5cf62

  LoaderUtils.extractUrlBase:
    en: Gives a URL's folder, with its last slash.
    ja: URL のフォルダー部分を、末尾のスラッシュを含めて返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r79d94f3

  LoaderUtils.resolveURL:
    en: Resolves a reference found in a file against that file's folder. Only a local file may refer to a `file:` URL.
    ja: ファイル内の参照を、そのファイルのフォルダーを基準に解決します。`file:` URL を参照できるのはローカルファイルだけです。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: red203ae

  LoadingCallback:
    en: Receives a URL, the number of finished loads and the number of all loads.
    ja: URL、完了した読み込みの数、読み込みの総数を受け取ります。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r033d240

  LoadingManager:
    en: Follows the loads of several loaders, and can redirect or abort them.
    ja: 複数のローダーの読み込みを追跡します。読み込み先の変更や中止もできます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: racacfa6

  LoadingManager#abort:
    en: Makes the loads under way fail with an `AbortError`. Later ones work.
    ja: 進行中の読み込みを `AbortError` で失敗させます。以降の読み込みは通常どおり動作します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r7f08400

  LoadingManager#abortController:
    en: Its signal aborts the loads under way.
    ja: そのシグナルで、進行中の読み込みが中止されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r91708e9

  LoadingManager#addHandler:
    en: Names the loader for files that match a pattern.
    ja: パターンに一致するファイルに使うローダーを指定します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r51bfb7b

  LoadingManager#getHandler:
    en: Gives the first loader whose pattern matches a file.
    ja: パターンがファイルに一致する最初のローダーを返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r40e6d37

  LoadingManager#itemEnd:
    en: Reports that a load has ended, even if it failed.
    ja: 成否を問わず、読み込みの終了を通知します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r34dbcf2

  LoadingManager#itemError:
    en: Reports that a load has failed.
    ja: 読み込みの失敗を通知します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r0e2d877

  LoadingManager#itemStart:
    en: Reports that a load has begun.
    ja: 読み込みの開始を通知します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rd701584

  LoadingManager#onError:
    en: Runs when a load fails.
    ja: 読み込みが失敗したときに実行されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r583045d

  LoadingManager#onLoad:
    en: Runs when all loads have ended, failed ones included.
    ja: 失敗したものも含め、すべての読み込みが終了したときに実行されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r0fc1b90

  LoadingManager#onProgress:
    en: Runs when a load ends.
    ja: 読み込みが 1 つ終了するたびに実行されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r3cc2b9f

  LoadingManager#onStart:
    en: Runs when a load begins and no other is under way.
    ja: ほかに進行中のものがない状態で読み込みが始まったときに実行されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r95de6a8

  LoadingManager#removeHandler:
    en: Forgets the loader of a pattern.
    ja: パターンに対応するローダーの登録を解除します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rb3c351a

  LoadingManager#resolveURL:
    en: Gives the URL to fetch, after the modifier.
    ja: 書き換え関数を適用した後の、取得先の URL を返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: ra924e8b

  LoadingManager#setURLModifier:
    en: Sets a function that rewrites every URL, such as to a blob URL.
    ja: すべての URL を書き換える関数を設定します。blob URL への置き換えなどに使えます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r80ec177

  MaterialLoader:
    en: Reads what {@link Material#toJSON} wrote.
    ja: "{@link Material#toJSON} が書き出した内容を読み取ります。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r8ed4de7

  MaterialLoader#createMaterialFromType:
    en: Makes the material that `parse()` fills. Override it to add types to one loader.
    ja: "`parse()` が値を設定するマテリアルを作成します。特定のローダーに型を追加するには、これをオーバーライドします。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rd1b91c9

  MaterialLoader#parse:
    en: Builds a material. Textures stored inside it are built too, unless `textures` has them.
    ja: マテリアルを構築します。その中に保存されたテクスチャも、`textures` になければ構築します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rcd67306

  MaterialLoader#readNodes:
    en: Fills a material's node slots. This loader refuses them; {@link NodeMaterialLoader} reads them.
    ja: マテリアルのノードスロットを設定します。このローダーはノードを受け付けません。読み取れるのは {@link NodeMaterialLoader} です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rd61f8de

  MaterialLoader#readNodes/textures:
    en: By uuid.
    ja: uuid をキーとします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r7763c3d

  MaterialLoader#setTextures:
    en: Sets {@link MaterialLoader#textures}.
    ja: "{@link MaterialLoader#textures} を設定します。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r56e67c6

  MaterialLoader#textures:
    en: The textures that materials may refer to, by uuid.
    ja: マテリアルが uuid で参照できるテクスチャ。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r23dd89c

  MaterialLoader.createMaterialFromType:
    en: Makes a material of a built-in or registered type. Throws for any other.
    ja: 組み込みまたは登録済みの型のマテリアルを作成します。それ以外の型では例外をスローします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r04941ea

  MaterialLoader.registerMaterial:
    en: Lets this loader and {@link ObjectLoader} read a material class of your own.
    ja: このローダーと {@link ObjectLoader} で、独自のマテリアルクラスを読み取れるようにします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r8c98bed

  MaterialLoader.registerMaterial/type:
    en: The `type` of its instances.
    ja: そのインスタンスの `type`。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rcdcc88e

  NodeLoader:
    en: Reads what {@link Node#toJSON} wrote.
    ja: "{@link Node#toJSON} が書き出した内容を読み取ります。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rc9f8079

  NodeLoader#createNodeFromType:
    en: Makes an empty node of a built-in or given type. Throws for any other.
    ja: 組み込みまたは指定済みの型の、空のノードを作成します。それ以外の型では例外をスローします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r457eccf

  NodeLoader#nodes:
    en: Your own node classes, by their static `type`.
    ja: 静的な `type` をキーとする、独自のノードクラス。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r81aa5de

  NodeLoader#parse:
    en: Builds a graph. Textures stored inside it are built too, unless `textures` has them.
    ja: グラフを構築します。その中に保存されたテクスチャも、`textures` になければ構築します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r1f84399

  NodeLoader#parseNodes:
    en: Builds a list of stored nodes, in any order, and gives them by uuid.
    ja: 保存されたノードのリスト（順不同）を構築し、uuid をキーとして返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r6c31af5

  NodeLoader#setNodes:
    en: Sets {@link NodeLoader#nodes}.
    ja: "{@link NodeLoader#nodes} を設定します。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r5858419

  NodeLoader#setTextures:
    en: Sets {@link NodeLoader#textures}.
    ja: "{@link NodeLoader#textures} を設定します。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r77a6ef7

  NodeLoader#textures:
    en: The textures that nodes may refer to, by uuid.
    ja: ノードが uuid で参照できるテクスチャ。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rbdbc8f7

  NodeMaterialLoader:
    en: Reads materials, with the graphs in their slots.
    ja: マテリアルを、スロット内のグラフとともに読み取ります。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r65ea9eb

  NodeMaterialLoader#nodeMaterials:
    en: Your own material classes, by their `type`.
    ja: "`type` をキーとする、独自のマテリアルクラス。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r0c7bb6b

  NodeMaterialLoader#nodes:
    en: The nodes that materials may refer to, by uuid. Those stored inside a material are built for it.
    ja: マテリアルが uuid で参照できるノード。マテリアル内に保存されたノードは、そのマテリアル用に構築されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rd094a64

  NodeMaterialLoader#setNodeMaterials:
    en: Sets {@link NodeMaterialLoader#nodeMaterials}.
    ja: "{@link NodeMaterialLoader#nodeMaterials} を設定します。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r85110d6

  NodeMaterialLoader#setNodes:
    en: Sets {@link NodeMaterialLoader#nodes}.
    ja: "{@link NodeMaterialLoader#nodes} を設定します。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rbeb061e

  NodeObjectLoader:
    en: Reads scenes and objects whose materials have nodes.
    ja: マテリアルにノードを含むシーンやオブジェクトを読み取ります。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rca092c7

  NodeObjectLoader#nodeMaterials:
    en: Your own material classes, by their `type`.
    ja: "`type` をキーとする、独自のマテリアルクラス。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r0c7bb6b

  NodeObjectLoader#nodes:
    en: Your own node classes, by their static `type`.
    ja: 静的な `type` をキーとする、独自のノードクラス。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r81aa5de

  NodeObjectLoader#setNodeMaterials:
    en: Sets {@link NodeObjectLoader#nodeMaterials}.
    ja: "{@link NodeObjectLoader#nodeMaterials} を設定します。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r7729e21

  NodeObjectLoader#setNodes:
    en: Sets {@link NodeObjectLoader#nodes}.
    ja: "{@link NodeObjectLoader#nodes} を設定します。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r9ae81af

  ObjectLoader:
    en: Reads what {@link Object3D#toJSON} wrote, here or in three.js. Its errors name the place in the document.
    ja: このエンジンまたは three.js の {@link Object3D#toJSON} が書き出した内容を読み取ります。エラーにはドキュメント内の位置が示されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r68c64ab

  ObjectLoader#bindLightTargets:
    en: The step that gives lights their targets.
    ja: ライトにターゲットを割り当てるステップ。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r2e1bda7

  ObjectLoader#bindSkeletons:
    en: The step that gives skinned meshes their skeletons.
    ja: スキニングされたメッシュにスケルトンを割り当てるステップ。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r1697a5e

  ObjectLoader#createMaterialLoader:
    en: Makes the loader that reads one document's materials.
    ja: 1 つのドキュメントのマテリアルを読み取るローダーを作成します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: re1aa1bf

  ObjectLoader#createMaterialLoader/nodes:
    en: The document's stored nodes.
    ja: ドキュメントに保存されたノード。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r6288955

  ObjectLoader#createMaterialLoader/textures:
    en: By uuid.
    ja: uuid をキーとします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r7763c3d

  ObjectLoader#parse:
    en: Builds the scene at once; its images follow. Node.js keeps their URLs instead of decoding them.
    ja: シーンをすぐに構築し、画像は後から読み込みます。Node.js では画像をデコードせず、その URL を保持します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rf059683

  ObjectLoader#parse/onLoad:
    en: Runs when the images have arrived or failed.
    ja: 画像の読み込みが完了または失敗したときに実行されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r7cea0d5

  ObjectLoader#parseAnimations:
    en: The step that makes clips, by uuid.
    ja: クリップを構築するステップ。結果は uuid をキーとします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r24eb5d6

  ObjectLoader#parseAsync:
    en: Builds the scene and waits for its images. Rejects if one fails.
    ja: シーンを構築し、画像の読み込みを待ちます。1 つでも失敗すると Promise は拒否されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rf3da727

  ObjectLoader#parseGeometries:
    en: The step that makes geometries, by uuid.
    ja: ジオメトリを構築するステップ。結果は uuid をキーとします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rcaaa2c2

  ObjectLoader#parseImages:
    en: The step that makes images, by uuid. A subclass may override any step.
    ja: 画像を構築するステップ。結果は uuid をキーとします。サブクラスはどのステップもオーバーライドできます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r47a0f9a

  ObjectLoader#parseImages/onLoad:
    en: Runs when the images have arrived or failed.
    ja: 画像の読み込みが完了または失敗したときに実行されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r7cea0d5

  ObjectLoader#parseImagesAsync:
    en: The step that makes images and waits for them.
    ja: 画像を構築し、その読み込みを待つステップ。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r58d7a48

  ObjectLoader#parseMaterials:
    en: The step that makes materials, by uuid.
    ja: マテリアルを構築するステップ。結果は uuid をキーとします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: raea3dbd

  ObjectLoader#parseObject:
    en: The step that makes an object and its children. An override is called for each of them.
    ja: オブジェクトとその子を構築するステップ。オーバーライドしたメソッドは、それぞれについて呼び出されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r4b58318

  ObjectLoader#parseShapes:
    en: The step that makes shapes, by uuid.
    ja: シェイプを構築するステップ。結果は uuid をキーとします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r54513c9

  ObjectLoader#parseSkeletons:
    en: The step that makes skeletons of an object's bones, by uuid.
    ja: オブジェクトのボーンからスケルトンを構築するステップ。結果は uuid をキーとします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r8c83737

  ObjectLoader#parseTextures:
    en: The step that makes textures, by uuid.
    ja: テクスチャを構築するステップ。結果は uuid をキーとします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rbb26504

  ObjectLoader.registerGeometry:
    en: Lets all loaders read a geometry class of your own.
    ja: すべてのローダーで、独自のジオメトリクラスを読み取れるようにします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rf38e262

  ObjectLoader.registerGeometry/type:
    en: The `type` of its instances.
    ja: そのインスタンスの `type`。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rcdcc88e

  ObjectLoader.registerObject:
    en: Lets all loaders read an object class of your own. It is made without arguments, its children are replaced by the stored ones, and then {@link Object3D#readJSON} runs.
    ja: すべてのローダーで、独自のオブジェクトクラスを読み取れるようにします。インスタンスは引数なしで作成され、子が保存されたものに置き換えられた後、{@link Object3D#readJSON} が実行されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rfe522c3

  ObjectLoader.registerObject/type:
    en: The `type` of its instances.
    ja: そのインスタンスの `type`。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rcdcc88e

  SceneResources:
    en: What has been built from a stored scene, by uuid.
    ja: 保存されたシーンから構築されたもの。uuid をキーとします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rbf38abe

  SceneResources#animations:
    en: The clips.
    ja: アニメーションのクリップ。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r7d0642b

  SceneResources#geometries:
    en: Shared by the objects.
    ja: オブジェクト間で共有されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r4275207

  SceneResources#materials:
    en: Shared by the objects.
    ja: オブジェクト間で共有されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r4275207

  SceneResources#objects:
    en: The whole tree.
    ja: ツリー全体。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r63512cc

  SceneResources#textures:
    en: Their images may still be loading.
    ja: 画像はまだ読み込み中の場合があります。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r438b084

  StoredNode:
    en: One node of a stored graph.
    ja: 保存されたグラフ内の 1 つのノード。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r660195d

  TextureData:
    en: "What a subclass's `parse()` gives: pixels, and any settings of the texture."
    ja: サブクラスの `parse()` が返すもの。ピクセルと、必要に応じてテクスチャの設定を含みます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r6b959e0

  TextureLoader:
    en: Loads an image as a texture, in a page or a worker.
    ja: ページまたはワーカーで、画像をテクスチャとして読み込みます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r7dc69c8

  TextureLoader#load:
    en: Gives an empty texture at once, and fills it when the image arrives.
    ja: 空のテクスチャをすぐに返し、画像が届いたら内容を設定します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rb1cfa41
