# Write each translation after "ja:". The docs tool keeps the other fields.

version: 1
entries:
  DrawingArea#domElement:
    en: The canvas that it draws on.
    ja: 描画先のキャンバス。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rc78856e

  DrawingArea#getActiveCubeFace:
    en: The face or layer of the target being drawn to.
    ja: 描画先ターゲットの面またはレイヤー。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: ree390ce

  DrawingArea#getActiveMipmapLevel:
    en: The mipmap level of the target being drawn to.
    ja: 描画先ターゲットのミップレベル。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r59dd47c

  DrawingArea#getClearAlpha:
    en: The opacity of the clear color.
    ja: クリアカラーの不透明度。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r5b7bc22

  DrawingArea#getClearColor:
    en: Copies the clear color into `target`.
    ja: クリアカラーを `target` にコピーします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r669e55b

  DrawingArea#getClearDepth:
    en: The value that clears the depth buffer.
    ja: 深度バッファーのクリアに使う値。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r4b60964

  DrawingArea#getClearStencil:
    en: The value that clears the stencil buffer.
    ja: ステンシルバッファーのクリアに使う値。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r49624d3

  DrawingArea#getCurrentViewport:
    en: Copies into `target` the viewport of the canvas or target in use, in device pixels.
    ja: 使用中のキャンバスまたはターゲットのビューポート（デバイスピクセル単位）を `target` にコピーします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r39c9a9e

  DrawingArea#getDrawingBufferSize:
    en: Copies the size in device pixels into `target`.
    ja: デバイスピクセル単位のサイズを `target` にコピーします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r0f75aa7

  DrawingArea#getPixelRatio:
    en: How many device pixels span one CSS pixel.
    ja: 1 CSS ピクセルの幅に相当するデバイスピクセルの数。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r508d51f

  DrawingArea#getRenderTarget:
    en: The target being drawn to, or `null` for the canvas.
    ja: 描画先のターゲット。キャンバスの場合は `null` です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rb61e935

  DrawingArea#getScissor:
    en: Copies the scissor rectangle into `target`.
    ja: シザー矩形を `target` にコピーします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r4eb2d7b

  DrawingArea#getScissorTest:
    en: Whether the scissor rectangle is on.
    ja: シザー矩形が有効かどうか。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r0a72332

  DrawingArea#getSize:
    en: Copies the size in CSS pixels into `target`.
    ja: CSS ピクセル単位のサイズを `target` にコピーします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rb9c61a9

  DrawingArea#getViewport:
    en: Copies the viewport into `target`.
    ja: ビューポートを `target` にコピーします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r87cfe56

  DrawingArea#setClearAlpha:
    en: Sets the opacity of the clear color.
    ja: クリアカラーの不透明度を設定します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r0aa24db

  DrawingArea#setClearColor:
    en: Sets the color that shows where the scene has no background.
    ja: シーンに背景がない箇所に表示される色を設定します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rdd3f8c9

  DrawingArea#setClearDepth:
    en: Sets the value that clears the depth buffer.
    ja: 深度バッファーのクリアに使う値を設定します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r186f819

  DrawingArea#setClearStencil:
    en: Sets the value that clears the stencil buffer.
    ja: ステンシルバッファーのクリアに使う値を設定します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rbbda5bc

  DrawingArea#setDrawingBufferSize:
    en: Sets the size in CSS pixels and the pixel ratio at once, leaving the canvas's style alone.
    ja: CSS ピクセル単位のサイズとピクセル比を同時に設定します。キャンバスのスタイルは変更しません。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r0eb152b

  DrawingArea#setPixelRatio:
    en: Sets how many device pixels span one CSS pixel, usually `devicePixelRatio`.
    ja: 1 CSS ピクセルの幅に相当するデバイスピクセルの数を設定します。通常は `devicePixelRatio` です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rc840140

  DrawingArea#setRenderTarget:
    en: Sends later drawing to a target, or to the canvas if it is `null`.
    ja: 以降の描画先をターゲットに切り替えます。`null` の場合はキャンバスに描画します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r44040a8

  DrawingArea#setRenderTarget/activeCubeFace:
    en: The cube face, or the layer of an array or 3D target.
    ja: キューブの面、または配列ターゲットや 3D ターゲットのレイヤー。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r85b6d9d

  DrawingArea#setScissor:
    en: Sets the part of the canvas that drawing may change, measured as the viewport is.
    ja: キャンバスのうち、描画で変更できる範囲を設定します。座標の取り方はビューポートと同じです。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rbb7d4d6

  DrawingArea#setScissorTest:
    en: Turns the scissor rectangle on or off.
    ja: シザー矩形の有効、無効を切り替えます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rc6ba0e9

  DrawingArea#setSize:
    en: Resizes the canvas, in CSS pixels, and sets the viewport to all of it.
    ja: キャンバスのサイズを CSS ピクセル単位で変更し、ビューポートをその全体に設定します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r2159b97

  DrawingArea#setSize/updateStyle:
    en: Whether to set the canvas's CSS size too.
    ja: キャンバスの CSS サイズも設定するかどうか。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r0e4ab55

  DrawingArea#setViewport:
    en: Sets the part of the canvas that the camera's view fills, in CSS pixels. `y` counts from the top, but from the bottom under `WebGLRenderer`.
    ja: キャンバスのうち、カメラの視野を映す範囲を CSS ピクセル単位で設定します。`y` は上から数えますが、`WebGLRenderer` では下から数えます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rc8b25c0

  Info:
    en: Counts of what a renderer has drawn and what it holds on the GPU.
    ja: レンダラーが描画したものと、GPU 上に保持しているものの集計。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: re17347a

  Info#autoReset:
    en: Whether the counts of drawing start again at each frame. If not, call {@link Info#reset}.
    ja: 描画の集計をフレームごとにリセットするかどうか。しない場合は {@link Info#reset} を呼び出してください。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r6569f78

  Info#calls:
    en: How many renders and computations there have been.
    ja: これまでのレンダリングとコンピュート処理の回数。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: ra433ce6

  Info#compute:
    en: Computations so far, and since the last reset.
    ja: コンピュート処理の累計回数と、前回のリセット以降の回数。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rf126b2d

  Info#frame:
    en: How many frames have begun. A frame is a run of renders that does not yield to the event loop.
    ja: 開始されたフレームの数。イベントループに制御を戻さずに続く一連のレンダリングを 1 フレームとします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r7c7f672

  Info#memory:
    en: How many of each resource are alive. Disposing of what was drawn brings them down again.
    ja: 現存する各リソースの数。描画したものを破棄すると減ります。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rd10e44d

  Info#programs:
    en: The shader programs that are alive. It is always the same array, which the renderer keeps up to date, so copy it before you change it.
    ja: 現存するシェーダープログラム。常に同じ配列で、レンダラーが最新の状態に保つため、変更する前にコピーしてください。
    origin: model-translated
    enUpdated: 2026-12-25
    jaUpdated: 2026-12-25
    revision: re37492d

  Info#render:
    en: "`drawCalls`, `triangles`, `lines` and `points` since the last reset; merged objects are one draw call. `calls` counts draw calls under `WebGLRenderer`, and renders under `WebGPURenderer`."
    ja: 前回のリセット以降の `drawCalls`、`triangles`、`lines`、`points`。まとめられたオブジェクトは 1 回のドローコールとして数えます。`calls` は、`WebGLRenderer` ではドローコールの回数、`WebGPURenderer` ではレンダリングの回数です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r92da417

  Info#reset:
    en: Sets the counts of drawing to zero.
    ja: 描画の集計をゼロに戻します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r5f2e8e6

  pass:
    en: Renders a scene for a {@link RenderPipeline} or a material to read.
    ja: ""
    enUpdated: 2026-12-21

  pass/options:
    en: For its render target.
    ja: ""
    enUpdated: 2026-12-21

  PassNode:
    en: Renders a scene into a linear texture whenever a graph that reads it is drawn.
    ja: このノードを読み取るグラフが描画されるたびに、シーンをリニアなテクスチャにレンダリングします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r19a6b3f

  PassNode#camera:
    en: What it is seen through.
    ja: シーンを見るカメラ。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rf7858ee

  PassNode#constructor/options:
    en: For its render target; `samples` is the renderer's by default.
    ja: レンダーターゲット用の設定。`samples` のデフォルトはレンダラーの値です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rd6a2128

  PassNode#getLayers:
    en: Gives the layers that replace the camera's, if any.
    ja: カメラのレイヤーの代わりに使うレイヤーがあれば、それを返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rcfd13d5

  PassNode#getLinearDepthNode:
    en: Gives each pixel's depth, from 0 at the near plane evenly to 1 at the far one.
    ja: 各ピクセルの深度を返します。ニア平面の 0 からファー平面の 1 まで線形に変化します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r97258dd

  PassNode#getResolutionScale:
    en: Gives the fraction of the drawing buffer's size at which it renders.
    ja: レンダリングするサイズを、描画バッファーのサイズに対する比率で返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rfe68769

  PassNode#getTexture:
    en: Gives the texture called `output` or `depth`, or throws.
    ja: "`output` または `depth` という名前のテクスチャを返します。それ以外では例外をスローします。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: ra52bbfb

  PassNode#getTextureNode:
    en: Gives a node that samples one of the pass's textures.
    ja: パスのテクスチャの 1 つをサンプリングするノードを返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rf5c6446

  PassNode#getTextureNode/name:
    en: "`output`, the default, or `depth`."
    ja: "`output`（デフォルト）または `depth`。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rd76e79b

  PassNode#getViewZNode:
    en: Gives each pixel's view-space z, which is negative in front of the camera.
    ja: 各ピクセルのビュー空間での z を返します。カメラの前方では負の値です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r283fa14

  PassNode#isPassNode:
    en: Always `true`, for type checks.
    ja: 型の判定用で、常に `true` です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: raab57b6

  PassNode#options:
    en: The options that it was made with.
    ja: 作成時に指定されたオプション。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rb91245e

  PassNode#renderTarget:
    en: Holds the result, and follows the size of the renderer's drawing buffer.
    ja: 結果を保持します。サイズはレンダラーの描画バッファーに追従します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: redd0b99

  PassNode#scene:
    en: What is rendered.
    ja: レンダリングの対象。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r6755f51

  PassNode#scope:
    en: Whether the node's own value is the color or the linear depth.
    ja: ノード自身の値が、色と線形深度のどちらであるか。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r7cd5cd1

  PassNode#setLayers:
    en: Renders these layers instead of the camera's.
    ja: カメラのレイヤーの代わりに、指定したレイヤーをレンダリングします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rcf33c20

  PassNode#setMRT:
    en: "Throws: several outputs from one pass are not offered."
    ja: 例外をスローします。1 つのパスからの複数出力は提供していません。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rdfec896

  PassNode#setResolutionScale:
    en: Renders at this fraction of the drawing buffer's width and height.
    ja: 描画バッファーの幅と高さにこの比率を掛けたサイズでレンダリングします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r0f513f2

  PassNode.COLOR:
    en: The scope of a pass whose value is its color.
    ja: 色を値とするパスのスコープ。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r46fd3af

  PassNode.DEPTH:
    en: The scope of a pass whose value is its linear depth.
    ja: 線形深度を値とするパスのスコープ。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rb2aba1a

  PassOptions:
    en: The settings of a pass's render target.
    ja: パスのレンダーターゲットの設定。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r1f68b67

  PMREMGenerator:
    en: "Prefilters an environment for every roughness. Renderers do this by themselves for textures, so it is mostly needed to light a scene with another scene. Its results exist only on the GPU: make them again on the renderer's `restored` event."
    ja: あらゆる粗さに対応するよう、環境を事前にフィルタリングします。テクスチャにはレンダラーが自動で行うため、主に必要になるのは、シーンを別のシーンで照らす場合です。結果は GPU 上にしか存在しないので、レンダラーの `restored` イベントで作り直してください。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r1d4b63e

  PMREMGenerator#compileCubemapShader:
    en: Does nothing, since shaders are built on first use. Kept for three.js programs.
    ja: シェーダーは初回使用時にビルドされるため、何もしません。three.js のプログラムのために残しています。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: reebd7e3

  PMREMGenerator#compileEquirectangularShader:
    en: Does nothing, since shaders are built on first use. Kept for three.js programs.
    ja: シェーダーは初回使用時にビルドされるため、何もしません。three.js のプログラムのために残しています。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: reebd7e3

  PMREMGenerator#constructor/renderer:
    en: It must have been initialized by the time of use.
    ja: 使用する時点までに初期化されている必要があります。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r069a38c

  PMREMGenerator#dispose:
    en: Frees the filtering shaders; results stay valid.
    ja: フィルタリング用のシェーダーを解放します。結果は引き続き使えます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: re86c224

  PMREMGenerator#fromCubemap:
    en: Filters a cube texture; throws if its pictures have not loaded.
    ja: キューブテクスチャをフィルタリングします。画像の読み込みが済んでいない場合は例外をスローします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: recb5777

  PMREMGenerator#fromCubemap/@returns:
    en: A target that you must dispose.
    ja: 呼び出し側で破棄する必要があるターゲット。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rc1c5e25

  PMREMGenerator#fromCubemap/renderTarget:
    en: An earlier result to reuse.
    ja: 再利用する以前の結果。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r1946124

  PMREMGenerator#fromEquirectangular:
    en: Filters a panorama; throws if its picture has not loaded.
    ja: パノラマをフィルタリングします。画像の読み込みが済んでいない場合は例外をスローします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r0bfb1fd

  PMREMGenerator#fromEquirectangular/@returns:
    en: A target that you must dispose.
    ja: 呼び出し側で破棄する必要があるターゲット。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rc1c5e25

  PMREMGenerator#fromEquirectangular/renderTarget:
    en: An earlier result to reuse.
    ja: 再利用する以前の結果。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r1946124

  PMREMGenerator#fromScene:
    en: Captures a scene from one point.
    ja: 1 つの地点からシーンをキャプチャします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r8bb5f05

  PMREMGenerator#fromScene/@returns:
    en: A target that you must dispose.
    ja: 呼び出し側で破棄する必要があるターゲット。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rc1c5e25

  PMREMGenerator#fromScene/options:
    en: The face size, 256 by default; the position, the origin by default; and an earlier result to reuse.
    ja: 面のサイズ（デフォルトは 256）、位置（デフォルトは原点）、再利用する以前の結果。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r11a9a53

  PMREMGenerator#fromScene/sigma:
    en: A blur, in radians, for even the sharpest reflection.
    ja: 最も鮮明な反射にもかかるぼかし（ラジアン単位）。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r91c66ba

  ProgramInfo:
    en: A compiled pair of shaders. All materials whose shaders have the same text share one.
    ja: コンパイル済みのシェーダーのペア。シェーダーのテキストが同じマテリアルは、すべて 1 つを共有します。
    origin: model-translated
    enUpdated: 2026-12-25
    jaUpdated: 2026-12-25
    revision: rfdafcc0

  ProgramInfo#cacheKey:
    en: A text that is equal only for equal programs. Only on WebGL2.
    ja: プログラムが等しい場合にだけ等しくなる文字列。WebGL2 のみ。
    origin: model-translated
    enUpdated: 2026-12-25
    jaUpdated: 2026-12-25
    revision: rf5c1e39

  ProgramInfo#getAttributes:
    en: Lists its vertex inputs by name. It waits for the program to link. Only on WebGL2.
    ja: 頂点入力を名前別に列挙します。プログラムのリンクが終わるまで待ちます。WebGL2 のみ。
    origin: model-translated
    enUpdated: 2026-12-25
    jaUpdated: 2026-12-25
    revision: r4f3fda2

  ProgramInfo#getUniforms:
    en: Lists its uniforms, in order and by name. It waits for the program to link. Only on WebGL2.
    ja: ユニフォームを、順番どおりと名前別の両方で列挙します。プログラムのリンクが終わるまで待ちます。WebGL2 のみ。
    origin: model-translated
    enUpdated: 2026-12-25
    jaUpdated: 2026-12-25
    revision: rfaf1b7a

  ProgramInfo#id:
    en: A number that no other program has.
    ja: ほかのどのプログラムとも重複しない番号。
    origin: model-translated
    enUpdated: 2026-12-25
    jaUpdated: 2026-12-25
    revision: r254a1cd

  ProgramInfo#name:
    en: The type and the name of the material that it was first built for.
    ja: 最初にビルドされたときの対象マテリアルの型と名前。
    origin: model-translated
    enUpdated: 2026-12-25
    jaUpdated: 2026-12-25
    revision: rda990e7

  ProgramInfo#program:
    en: The context's own object. Only on WebGL2.
    ja: コンテキストのネイティブオブジェクト。WebGL2 のみ。
    origin: model-translated
    enUpdated: 2026-12-25
    jaUpdated: 2026-12-25
    revision: r691146e

  ProgramInfo#type:
    en: The type of that material. Only on WebGL2.
    ja: そのマテリアルの型。WebGL2 のみ。
    origin: model-translated
    enUpdated: 2026-12-25
    jaUpdated: 2026-12-25
    revision: re649fa3

  ProgramInfo#usedTimes:
    en: How many of the renderer's shaders use it.
    ja: これを使っているレンダラーのシェーダーの数。
    origin: model-translated
    enUpdated: 2026-12-25
    jaUpdated: 2026-12-25
    revision: r693c829

  QuadMesh:
    en: Covers the viewport with a material; its UVs start at the top left.
    ja: ビューポート全体をマテリアルで覆います。UV の原点は左上です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r71e4b7f

  QuadMesh#camera:
    en: The camera that it is drawn with.
    ja: 描画に使うカメラ。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rb794541

  QuadMesh#isQuadMesh:
    en: Always `true`, for type checks.
    ja: 型の判定用で、常に `true` です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: raab57b6

  QuadMesh#render:
    en: Draws into the renderer's current target.
    ja: レンダラーの現在のターゲットに描画します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r7a7a672

  Renderer:
    en: The base of {@link WebGPURenderer} and {@link WebGLRenderer}. It merges equal draws, and skips the work for unchanged objects.
    ja: "{@link WebGPURenderer} と {@link WebGLRenderer} の基底クラス。同じ内容の描画を統合し、変化のないオブジェクトの処理を省きます。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: red51119

  Renderer#alpha:
    en: Whether the page shows through the canvas.
    ja: キャンバスの背後のページが透けて見えるかどうか。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rcbfa0bf

  Renderer#autoClear:
    en: Whether each render starts by clearing.
    ja: 毎回のレンダリングの最初にクリアするかどうか。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r6dc779a

  Renderer#autoClearColor:
    en: Whether `autoClear` clears the color.
    ja: "`autoClear` で色をクリアするかどうか。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r32634d3

  Renderer#autoClearDepth:
    en: Whether `autoClear` clears the depth.
    ja: "`autoClear` で深度をクリアするかどうか。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r415bded

  Renderer#autoClearStencil:
    en: Whether `autoClear` clears the stencil.
    ja: "`autoClear` でステンシルをクリアするかどうか。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r0be46be

  Renderer#backend:
    en: The graphics API in use.
    ja: 使用中のグラフィックス API。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: re7e8c4b

  Renderer#clear:
    en: Clears the canvas or the current target now.
    ja: キャンバスまたは現在のターゲットを直ちにクリアします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rd3fb58d

  Renderer#clearColor:
    en: Clears only the color.
    ja: 色だけをクリアします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: re565be8

  Renderer#clearDepth:
    en: Clears only the depth, so that what is drawn next lies on top.
    ja: 深度だけをクリアし、次に描画するものが手前に重なるようにします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r00eac0a

  Renderer#clearStencil:
    en: Clears only the stencil.
    ja: ステンシルだけをクリアします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r4c177bd

  Renderer#clippingPlanes:
    en: Planes in world space that cut away everything on their negative side.
    ja: 負の側にあるものをすべて切り取る、ワールド空間の平面。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r0bad6ae

  Renderer#compileAsync:
    en: Builds the shaders that an object needs, so that its first frame does not stall. It also waits for the code that runs GLSL materials, which is loaded on first need.
    ja: 最初のフレームで処理が滞らないよう、オブジェクトに必要なシェーダーをビルドします。GLSL マテリアルを実行するコードの読み込みも待ちます。このコードは最初に必要になったときに読み込まれます。
    origin: model-translated
    enUpdated: 2026-12-25
    jaUpdated: 2026-12-25
    revision: rada6ec4

  Renderer#compileAsync/targetScene:
    en: The scene that it will be added to, for its lights.
    ja: 追加先となるシーン。そのライトを参照するために使います。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rf21fd79

  Renderer#coordinateSystem:
    en: The depth convention of the backend, which cameras are switched to when they are used.
    ja: バックエンドの深度の規約。カメラは使用時にこの規約に切り替えられます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rc127e44

  Renderer#copyFramebufferToTexture:
    en: Fills a texture from what has been drawn, starting at a pixel of the canvas or current target.
    ja: キャンバスまたは現在のターゲットの指定したピクセルを起点に、描画済みの内容をテクスチャにコピーします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rf6e4514

  Renderer#copyTextureToTexture:
    en: Copies texels between textures on the GPU.
    ja: GPU 上でテクスチャ間のテクセルをコピーします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rd951f43

  Renderer#copyTextureToTexture/position:
    en: Where the copy starts in the destination.
    ja: コピー先での開始位置。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rc9a4589

  Renderer#copyTextureToTexture/region:
    en: The part of the source to copy; all of it by default.
    ja: コピー元のうちコピーする範囲。デフォルトは全体です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r10a563e

  Renderer#debug:
    en: Tools for debugging shaders.
    ja: シェーダーのデバッグ用ツール。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: ref152d0

  Renderer#depth:
    en: Whether the canvas has a depth buffer.
    ja: キャンバスが深度バッファーを持つかどうか。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r1d2e7f1

  Renderer#dispose:
    en: Frees everything that the renderer holds on the GPU. It cannot draw afterward.
    ja: レンダラーが GPU 上に保持しているものをすべて解放します。その後は描画できません。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rebdd7dd

  Renderer#getAnimationLoop:
    en: The function given to {@link Renderer#setAnimationLoop}.
    ja: "{@link Renderer#setAnimationLoop} に渡された関数。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: ra45a036

  Renderer#getContext:
    en: The canvas's drawing context.
    ja: キャンバスの描画コンテキスト。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r94df184

  Renderer#getMaxAnisotropy:
    en: The highest useful value of {@link Texture#anisotropy}.
    ja: "{@link Texture#anisotropy} で効果のある最大値。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r4860256

  Renderer#hasFeature:
    en: Whether the device has an optional feature, by its WebGPU name, such as `texture-compression-bc`.
    ja: デバイスがオプション機能に対応しているかどうか。機能は `texture-compression-bc` などの WebGPU での名前で指定します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: radac580

  Renderer#info:
    en: Counts of draws and of GPU resources.
    ja: 描画と GPU リソースの集計。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r664d3a6

  Renderer#initRenderTarget:
    en: Allocates a target now rather than at its first use.
    ja: 初回使用時を待たず、直ちにターゲットを確保します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rd50695d

  Renderer#initTexture:
    en: Uploads a texture now rather than at its first use.
    ja: 初回使用時を待たず、直ちにテクスチャをアップロードします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: ra092cb6

  Renderer#localClippingEnabled:
    en: Whether the `clippingPlanes` of materials apply.
    ja: マテリアルの `clippingPlanes` を適用するかどうか。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rd33c077

  Renderer#opaque:
    en: Whether opaque objects are drawn.
    ja: 不透明なオブジェクトを描画するかどうか。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r92c56ed

  Renderer#outputColorSpace:
    en: The color space of the canvas.
    ja: キャンバスの色空間。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: ra4d32e8

  Renderer#render:
    en: Draws a scene, or any object, as a camera sees it. World matrices are updated first.
    ja: シーンまたは任意のオブジェクトを、カメラから見たとおりに描画します。先にワールド行列が更新されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: reba0ea5

  Renderer#setAnimationLoop:
    en: Calls a function once for each frame of the display, with the time in milliseconds. `null` stops it.
    ja: ディスプレイのフレームごとに 1 回、ミリ秒単位の時刻を渡して関数を呼び出します。`null` で停止します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r48f1552

  Renderer#setOpaqueSort:
    en: Replaces the order of opaque draws, so that fewer merge. `null` restores it.
    ja: 不透明なものの描画順を置き換えます。そのため、まとめられる描画は少なくなります。`null` で元に戻ります。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: re2a0398

  Renderer#setTransparentSort:
    en: Replaces the far-to-near order of transparent draws, or restores it with `null`.
    ja: 半透明のものを奥から手前へ並べる描画順を置き換えます。`null` で元に戻ります。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r433d370

  Renderer#shadowMap:
    en: Shadows need `enabled`. With `autoUpdate` off, they are redrawn once for each `needsUpdate`.
    ja: 影には `enabled` が必要です。`autoUpdate` が無効の場合は、`needsUpdate` を設定するたびに 1 回再描画されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r1b1e89e

  Renderer#sortObjects:
    en: If off, objects are drawn in scene order, opaque ones first.
    ja: 無効にすると、不透明なものを先にして、シーン内の順序でオブジェクトを描画します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r7e74bc2

  Renderer#stencil:
    en: Whether the canvas has a stencil buffer.
    ja: キャンバスがステンシルバッファーを持つかどうか。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r5a5864a

  Renderer#toneMapping:
    en: How bright light is fitted to the screen. Render targets are not tone-mapped.
    ja: 明るい光を画面の表示範囲に収める方法。レンダーターゲットにはトーンマッピングは適用されません。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r1fe432c

  Renderer#toneMappingExposure:
    en: Multiplies light before tone mapping.
    ja: トーンマッピングの前に光に乗算されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rc2d6d93

  Renderer#transmissionResolutionScale:
    en: The resolution of what is seen through transmissive materials, as a fraction of the view's.
    ja: 透過マテリアル越しに見えるものの解像度。ビューの解像度に対する比率で指定します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: re545f3b

  Renderer#transparent:
    en: Whether transparent and transmissive objects are drawn.
    ja: 半透明のオブジェクトと透過するオブジェクトを描画するかどうか。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r9e348ca

  Renderer#xr:
    en: XR is not offered. Libraries can read this; starting a session throws.
    ja: XR は提供していません。ライブラリからこの値を読み取ることはできますが、セッションを開始すると例外をスローします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rf1730e8

  RendererBackend:
    en: The graphics API that a renderer uses.
    ja: レンダラーが使うグラフィックス API。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r9ceb23a

  RendererBackend#device:
    en: The device, under WebGPU.
    ja: WebGPU の場合のデバイス。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rc4b3b67

  RendererBackend#gl:
    en: The context, under WebGL2.
    ja: WebGL2 の場合のコンテキスト。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r193f14f

  RendererBackend#isWebGLBackend:
    en: True under WebGL2.
    ja: WebGL2 では true です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: re9b2888

  RendererBackend#isWebGPUBackend:
    en: True under WebGPU.
    ja: WebGPU では true です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r7789575

  RendererDebug:
    en: Tools for debugging shaders.
    ja: シェーダーのデバッグ用ツール。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: ref152d0

  RendererDebug#checkShaderErrors:
    en: Whether WebGL2 programs are checked after linking.
    ja: リンク後に WebGL2 のプログラムを検査するかどうか。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rf62eb76

  RendererDebug#getShaderAsync:
    en: Gives the source that draws an object.
    ja: オブジェクトを描画するシェーダーのソースを返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r03887a1

  RendererDebug#onShaderError:
    en: Replaces the report of a WebGL2 program that failed.
    ja: WebGL2 のプログラムが失敗したときの報告処理を置き換えます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r5d6702b

  RendererEventMap:
    en: The events of a renderer.
    ja: レンダラーのイベント。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: re959e4d

  RendererEventMap#lost:
    en: The device or context was lost. Drawing resumes by itself.
    ja: デバイスまたはコンテキストが失われました。描画は自動的に再開します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r4240752

  RendererEventMap#restored:
    en: Drawing works again. Fill targets and storage buffers anew.
    ja: 再び描画できるようになりました。ターゲットとストレージバッファーの内容を設定し直してください。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r1bdcec3

  RendererLoss:
    en: Why a device or context was lost, and what went with it.
    ja: デバイスまたはコンテキストが失われた理由と、それとともに失われたもの。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r723bbfd

  RendererLoss#api:
    en: The API that was in use.
    ja: 使用していた API。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r46768c5

  RendererLoss#lost:
    en: What existed only on the GPU.
    ja: GPU 上にしか存在しなかったもの。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r48cdc6f

  RendererLoss#message:
    en: The browser's explanation.
    ja: ブラウザーによる説明。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rb5d2926

  RendererLoss#reason:
    en: WebGPU's code for the cause.
    ja: 原因を示す WebGPU のコード。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rb87f8b8

  RendererParameters:
    en: Options that both renderers take.
    ja: 両方のレンダラーで指定できるオプション。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rb5efc36

  RendererParameters#alpha:
    en: Whether the page shows through. On by default, except under `WebGLRenderer`.
    ja: 背後のページが透けて見えるかどうか。`WebGLRenderer` を除き、デフォルトで有効です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rc374bf8

  RendererParameters#antialias:
    en: Smooths edges by multisampling.
    ja: マルチサンプリングで輪郭を滑らかにします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r2ae7e44

  RendererParameters#canvas:
    en: Where to draw. A new canvas by default.
    ja: 描画先。デフォルトは新しいキャンバスです。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rab77d7d

  RendererParameters#depth:
    en: Whether the canvas has a depth buffer, as it does by default.
    ja: キャンバスが深度バッファーを持つかどうか。デフォルトでは持ちます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r234f568

  RendererParameters#powerPreference:
    en: Which GPU to ask for.
    ja: どの GPU を要求するか。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r45ee12e

  RendererParameters#stencil:
    en: Whether the canvas has a stencil buffer.
    ja: キャンバスがステンシルバッファーを持つかどうか。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r5a5864a

  RenderItem:
    en: What a sort function is told about one draw.
    ja: ソート関数に渡される、1 回の描画についての情報。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r8f01199

  RenderItem#geometry:
    en: Its geometry.
    ja: この描画のジオメトリ。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: ra239b92

  RenderItem#group:
    en: The part of the geometry, if any.
    ja: ジオメトリの一部を描画する場合の、その部分。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r3a5b64a

  RenderItem#groupOrder:
    en: The `renderOrder` of the nearest group above it.
    ja: 最も近い上位のグループの `renderOrder`。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rcd5f733

  RenderItem#id:
    en: The object's id.
    ja: オブジェクトの ID。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r41c7324

  RenderItem#material:
    en: The material of this draw.
    ja: この描画のマテリアル。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r4667874

  RenderItem#object:
    en: What is drawn.
    ja: 描画の対象。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r03f168d

  RenderItem#renderOrder:
    en: The object's own `renderOrder`.
    ja: オブジェクト自身の `renderOrder`。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r3896768

  RenderItem#z:
    en: The depth of its center in clip space.
    ja: クリップ空間での中心の深度。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r6a9eb91

  RenderItemOrder:
    en: Returns a negative number if `a` is to be drawn before `b`.
    ja: "`a` を `b` より先に描画する場合は、負の数を返します。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r2765f0b

  RenderPipeline:
    en: Fills the screen from a node graph, for effects that work on whole pictures.
    ja: ノードグラフで画面全体を描画します。画像全体にかけるエフェクトに使います。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r09591d7

  RenderPipeline#dispose:
    en: Frees its shader; passes are disposed on their own.
    ja: 自身のシェーダーを解放します。パスは個別に破棄します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r1d534f0

  RenderPipeline#isRenderPipeline:
    en: Always `true`, for type checks.
    ja: 型の判定用で、常に `true` です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: raab57b6

  RenderPipeline#needsUpdate:
    en: Set it after changing the inside of the graph; a new `outputNode` is noticed without it.
    ja: グラフの内部を変更した後に設定してください。新しい `outputNode` は、設定しなくても検出されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r1718417

  RenderPipeline#outputColorTransform:
    en: Whether the renderer's tone mapping and color space follow; if not, use `renderOutput`.
    ja: レンダラーのトーンマッピングと色空間を最後に適用するかどうか。適用しない場合は `renderOutput` を使ってください。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rc5eb7bc

  RenderPipeline#outputNode:
    en: The color of each pixel.
    ja: 各ピクセルの色。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rd62aa0a

  RenderPipeline#render:
    en: Draws the passes that the graph reads, then the graph; call it instead of the renderer's `render`.
    ja: グラフが読み取るパスを描画してから、グラフを描画します。レンダラーの `render` の代わりに呼び出してください。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rb58b341

  RenderPipeline#renderer:
    en: The renderer that draws it.
    ja: 描画を行うレンダラー。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r62b0cac

  WebGLProperties:
    en: One lasting record for each object that is asked about. You may keep values of your own in it.
    ja: 問い合わせたオブジェクトごとに 1 つ保持されるレコード。独自の値を保存することもできます。
    origin: model-translated
    enUpdated: 2026-12-25
    jaUpdated: 2026-12-25
    revision: r7ecb265

  WebGLProperties#dispose:
    en: Drops all records.
    ja: すべてのレコードを削除します。
    origin: model-translated
    enUpdated: 2026-12-25
    jaUpdated: 2026-12-25
    revision: r679d49c

  WebGLProperties#get:
    en: Gives the record of an object, and makes it if there is none.
    ja: オブジェクトのレコードを返します。なければ作成します。
    origin: model-translated
    enUpdated: 2026-12-25
    jaUpdated: 2026-12-25
    revision: rfe22929

  WebGLProperties#has:
    en: Tells whether an object has a record, or is a texture or a material that has been drawn.
    ja: オブジェクトがレコードを持つか、または描画済みのテクスチャやマテリアルであるかを返します。
    origin: model-translated
    enUpdated: 2026-12-25
    jaUpdated: 2026-12-25
    revision: r9af50c2

  WebGLProperties#remove:
    en: Drops an object's record, with what was assigned to it. A material loses its programs too, but a texture or a target keeps its pixels.
    ja: オブジェクトのレコードを、そこに代入された値とともに削除します。マテリアルはプログラムも失いますが、テクスチャやレンダーターゲットのピクセルは残ります。
    origin: model-translated
    enUpdated: 2026-12-25
    jaUpdated: 2026-12-25
    revision: r0c4fcc0

  WebGLProperties#update:
    en: Sets one value in an object's record.
    ja: オブジェクトのレコードに値を 1 つ設定します。
    origin: model-translated
    enUpdated: 2026-12-25
    jaUpdated: 2026-12-25
    revision: rd27ee12

  WebGLRenderer:
    en: Draws scenes with WebGL2. It is ready at once, takes node materials as well as {@link ShaderMaterial}, and adds no WebGPU code to a bundle.
    ja: WebGL2 でシーンを描画します。作成後すぐに使え、{@link ShaderMaterial} に加えてノードマテリアルにも対応します。バンドルに WebGPU のコードは加わりません。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r66f0d24

  WebGLRenderer#capabilities:
    en: The limits of the context.
    ja: コンテキストの制限値。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r3776977

  WebGLRenderer#compile:
    en: Starts to build the shaders that an object needs, and returns its materials.
    ja: オブジェクトに必要なシェーダーのビルドを開始し、そのマテリアルを返します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r59bb11e

  WebGLRenderer#compile/targetScene:
    en: The scene that it will be added to, for its lights.
    ja: 追加先となるシーン。そのライトを参照するために使います。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rf21fd79

  WebGLRenderer#extensions:
    en: Looks up WebGL extensions by name, turning them on.
    ja: WebGL の拡張機能を名前で検索し、有効にします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r1e66361

  WebGLRenderer#forceContextLoss:
    en: Loses the context on purpose, for tests or to give it back to the browser.
    ja: テストのため、またはブラウザーに返却するために、意図的にコンテキストを失わせます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r1d857b5

  WebGLRenderer#forceContextRestore:
    en: Undoes {@link WebGLRenderer#forceContextLoss}.
    ja: "{@link WebGLRenderer#forceContextLoss} を元に戻します。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r96563e6

  WebGLRenderer#getContextAttributes:
    en: The options that the context was really made with.
    ja: コンテキストの作成で実際に使われたオプション。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r51ad206

  WebGLRenderer#isWebGLRenderer:
    en: Always `true`, for type checks.
    ja: 型の判定用で、常に `true` です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: raab57b6

  WebGLRenderer#properties:
    en: Gives the context's own objects behind a texture, a render target or a material.
    ja: テクスチャ、レンダーターゲット、マテリアルの背後にある、コンテキストのネイティブオブジェクトを提供します。
    origin: model-translated
    enUpdated: 2026-12-25
    jaUpdated: 2026-12-25
    revision: re52cb12

  WebGLRenderer#readRenderTargetPixels:
    en: Reads a rectangle of a target's pixels into `buffer`, bottom row first. It waits for the GPU.
    ja: ターゲットの矩形範囲のピクセルを、下の行から順に `buffer` に読み取ります。GPU の処理完了を待ちます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r6f63ce3

  WebGLRenderer#readRenderTargetPixelsAsync:
    en: Like {@link WebGLRenderer#readRenderTargetPixels}, without blocking.
    ja: "{@link WebGLRenderer#readRenderTargetPixels} と同様ですが、処理をブロックしません。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r8ca7e75

  WebGLRenderer#renderBufferDirect:
    en: Draws one geometry at once into the current target, without clearing, culling or callbacks. From a callback, it has the lights of the render under way, which goes on undisturbed. Outside a render, it has those of `scene`.
    ja: クリア、カリング、コールバックを行わずに、1 つのジオメトリを現在のレンダーターゲットへ直ちに描画します。コールバックから呼び出すと進行中のレンダリングのライトを使い、そのレンダリングは影響を受けずに続きます。レンダリングの外では `scene` のライトを使います。
    origin: model-translated
    enUpdated: 2026-12-25
    jaUpdated: 2026-12-25
    revision: r0d5e461

  WebGLRenderer#renderBufferDirect/camera:
    en: Gives the projection and the view. Its matrices are not updated.
    ja: 投影とビューを与えます。その行列は更新されません。
    origin: model-translated
    enUpdated: 2026-12-25
    jaUpdated: 2026-12-25
    revision: r44cf79f

  WebGLRenderer#renderBufferDirect/geometry:
    en: What is drawn, in place of the object's own geometry.
    ja: オブジェクト自身のジオメトリの代わりに描画するもの。
    origin: model-translated
    enUpdated: 2026-12-25
    jaUpdated: 2026-12-25
    revision: r34eb659

  WebGLRenderer#renderBufferDirect/group:
    en: The part of the geometry to draw.
    ja: ジオメトリのうち描画する部分。
    origin: model-translated
    enUpdated: 2026-12-25
    jaUpdated: 2026-12-25
    revision: rb7e53cd

  WebGLRenderer#renderBufferDirect/material:
    en: What it is drawn with, in place of the object's own material.
    ja: オブジェクト自身のマテリアルの代わりに描画に使うもの。
    origin: model-translated
    enUpdated: 2026-12-25
    jaUpdated: 2026-12-25
    revision: rd319d22

  WebGLRenderer#renderBufferDirect/object:
    en: A mesh, a line, points or a sprite. It is placed by its `modelViewMatrix` as that stands, or by its `matrixWorld` if the former was never used.
    ja: メッシュ、ライン、ポイント、またはスプライト。その時点の `modelViewMatrix` で配置されます。それが一度も使われていなければ `matrixWorld` で配置されます。
    origin: model-translated
    enUpdated: 2026-12-25
    jaUpdated: 2026-12-25
    revision: rcee5184

  WebGLRenderer#renderBufferDirect/scene:
    en: Gives the fog and the environment, if any.
    ja: フォグと環境があれば、それらを与えます。
    origin: model-translated
    enUpdated: 2026-12-25
    jaUpdated: 2026-12-25
    revision: r3684300

  WebGLRenderer#renderLists:
    en: Tells what the last render of a scene drew.
    ja: シーンの直近のレンダリングで描画されたものを示します。
    origin: model-translated
    enUpdated: 2026-12-25
    jaUpdated: 2026-12-25
    revision: r59bf4e7

  WebGLRenderer#resetState:
    en: Puts the context's state as a new context has it, and makes the canvas the target. Call it after other code has drawn with the same context, and before it draws again.
    ja: コンテキストの状態を新しいコンテキストと同じにし、キャンバスを描画先にします。ほかのコードが同じコンテキストで描画した後と、そのコードが再び描画する前に呼び出してください。
    origin: model-translated
    enUpdated: 2026-12-25
    jaUpdated: 2026-12-25
    revision: rddc8c3e

  WebGLRenderer#state:
    en: Sets the context's state in a way that the renderer knows of, as mask passes and code that draws by itself need.
    ja: レンダラーが把握できる形でコンテキストの状態を設定します。マスクパスや、独自に描画するコードで必要になります。
    origin: model-translated
    enUpdated: 2026-12-25
    jaUpdated: 2026-12-25
    revision: r5343701

  WebGLRendererOptions:
    en: Options that only {@link WebGLRenderer} takes.
    ja: "{@link WebGLRenderer} でのみ指定できるオプション。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rc689164

  WebGLRendererOptions#context:
    en: The canvas's context, if you made it.
    ja: 自分で作成した場合の、キャンバスのコンテキスト。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r6e72c72

  WebGLRendererOptions#failIfMajorPerformanceCaveat:
    en: Refuses a software GPU.
    ja: ソフトウェア実装の GPU を拒否します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rd4a8c83

  WebGLRendererOptions#premultipliedAlpha:
    en: Whether the canvas's colors are multiplied by alpha, as by default.
    ja: キャンバスの色がアルファ乗算済みかどうか。デフォルトでは乗算済みです。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r01dc2b3

  WebGLRendererOptions#preserveDrawingBuffer:
    en: Keeps the picture after the browser has shown it.
    ja: ブラウザーが表示した後も画像を保持します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r9c23833

  WebGLRendererParameters:
    en: The options of {@link WebGLRenderer}.
    ja: "{@link WebGLRenderer} のオプション。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rd9c7806

  WebGLRenderList:
    en: What one render of a scene drew, after culling and sorting. Changing the arrays changes no picture.
    ja: シーンの 1 回のレンダリングで、カリングとソートの後に描画されたもの。配列を変更しても画像は変わりません。
    origin: model-translated
    enUpdated: 2026-12-25
    jaUpdated: 2026-12-25
    revision: r3706ddd

  WebGLRenderList#opaque:
    en: The opaque draws, material by material and then from near to far.
    ja: 不透明な描画。マテリアルごとにまとめたうえで、手前から奥の順。
    origin: model-translated
    enUpdated: 2026-12-25
    jaUpdated: 2026-12-25
    revision: r0681a92

  WebGLRenderList#transmissive:
    en: The draws of transmissive materials, from far to near.
    ja: 透過マテリアルの描画。奥から手前の順。
    origin: model-translated
    enUpdated: 2026-12-25
    jaUpdated: 2026-12-25
    revision: r3fbdcbf

  WebGLRenderList#transparent:
    en: The transparent draws, from far to near.
    ja: 半透明の描画。奥から手前の順。
    origin: model-translated
    enUpdated: 2026-12-25
    jaUpdated: 2026-12-25
    revision: rcc39dfb

  WebGLRenderLists:
    en: The lists of the scenes that a {@link WebGLRenderer} has drawn.
    ja: "{@link WebGLRenderer} が描画した各シーンのリスト。"
    origin: model-translated
    enUpdated: 2026-12-25
    jaUpdated: 2026-12-25
    revision: r9558bd4

  WebGLRenderLists#dispose:
    en: Forgets all lists.
    ja: すべてのリストを破棄します。
    origin: model-translated
    enUpdated: 2026-12-25
    jaUpdated: 2026-12-25
    revision: r8d811c0

  WebGLRenderLists#get:
    en: Gives the lists of a scene's last render. `depth` is how many other renders that one was nested in, and is 0 by default.
    ja: シーンの直近のレンダリングのリストを返します。`depth` は、そのレンダリングがほかのレンダリングの中に何重に入れ子になっていたかを表し、既定値は 0 です。
    origin: model-translated
    enUpdated: 2026-12-25
    jaUpdated: 2026-12-25
    revision: r85bda7e

  WebGLState:
    en: Sets the state of a {@link WebGLRenderer}'s context. It also passes on WebGL's calls that upload textures.
    ja: "{@link WebGLRenderer} のコンテキストの状態を設定します。テクスチャをアップロードする WebGL の呼び出しも中継します。"
    origin: model-translated
    enUpdated: 2026-12-25
    jaUpdated: 2026-12-25
    revision: r3954068

  WebGPURenderer:
    en: Draws scenes with WebGPU, or with WebGL2 where WebGPU is missing. Await {@link WebGPURenderer#init} before the first render.
    ja: WebGPU でシーンを描画します。WebGPU がない環境では WebGL2 を使います。最初のレンダリングの前に {@link WebGPURenderer#init} の完了を待ってください。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rfb7d8ba

  WebGPURenderer#compute:
    en: Runs compute shaders, in order. Throws on WebGL2, which has none.
    ja: コンピュートシェーダーを順に実行します。コンピュートシェーダーのない WebGL2 では例外をスローします。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r4bf7714

  WebGPURenderer#compute/size:
    en: "Overrides the node's: a count of invocations, workgroups along each axis, or an indirect buffer."
    ja: ノードの設定より優先されます。インボケーションの数、各軸のワークグループ数、または間接バッファーを指定します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r55628ad

  WebGPURenderer#computeAsync:
    en: Waits for {@link WebGPURenderer#init}, then computes.
    ja: "{@link WebGPURenderer#init} を待ってから、コンピュート処理を実行します。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rff1d203

  WebGPURenderer#getArrayBufferAsync:
    en: Reads a buffer back from the GPU.
    ja: GPU からバッファーを読み戻します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r0e0c6e4

  WebGPURenderer#hasInitialized:
    en: The same as {@link WebGPURenderer#initialized}.
    ja: "{@link WebGPURenderer#initialized} と同じです。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r7d6fbe1

  WebGPURenderer#init:
    en: Gets a device, or falls back to WebGL2. Rejects if neither is there.
    ja: デバイスを取得し、できなければ WebGL2 にフォールバックします。どちらも使えない場合、Promise は拒否されます。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r84fe705

  WebGPURenderer#initialized:
    en: Whether {@link WebGPURenderer#init} has finished.
    ja: "{@link WebGPURenderer#init} が完了したかどうか。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r4db1f6f

  WebGPURenderer#isRenderer:
    en: Always `true`, for type checks.
    ja: 型の判定用で、常に `true` です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: raab57b6

  WebGPURenderer#isWebGPURenderer:
    en: Always `true`, whichever backend is in use.
    ja: 使用中のバックエンドにかかわらず、常に `true` です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: red8f4d1

  WebGPURenderer#readRenderTargetPixelsAsync:
    en: Reads a rectangle of a target's pixels, in the type of its texture.
    ja: ターゲットの矩形範囲のピクセルを、そのテクスチャの型で読み取ります。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r7cedaed

  WebGPURenderer#renderAsync:
    en: Waits for {@link WebGPURenderer#init}, then renders.
    ja: "{@link WebGPURenderer#init} を待ってから、レンダリングします。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r68dd256

  WebGPURenderer#samples:
    en: Samples for each pixel of the canvas; 0 without multisampling.
    ja: キャンバスの 1 ピクセルあたりのサンプル数。マルチサンプリングなしでは 0 です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r55d6594

  WebGPURendererOptions:
    en: Options that only {@link WebGPURenderer} takes.
    ja: "{@link WebGPURenderer} でのみ指定できるオプション。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r69cae20

  WebGPURendererOptions#context:
    en: The canvas's context, if you made it.
    ja: 自分で作成した場合の、キャンバスのコンテキスト。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r6e72c72

  WebGPURendererOptions#device:
    en: A device to draw with, such as one from the `webgpu` package in Node.js.
    ja: 描画に使うデバイス。Node.js の `webgpu` パッケージで取得したものなどを指定します。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: rc9614cb

  WebGPURendererOptions#forceWebGL:
    en: Uses WebGL2 even where there is WebGPU.
    ja: WebGPU が使える環境でも WebGL2 を使います。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r7c9d3a0

  WebGPURendererOptions#outputBufferType:
    en: How light is stored before tone mapping; half floats by default.
    ja: トーンマッピング前の光の格納形式。デフォルトは半精度浮動小数点数です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r9a67930

  WebGPURendererOptions#requiredLimits:
    en: Limits to ask of the device.
    ja: デバイスに要求する制限値。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r263bb4b

  WebGPURendererOptions#samples:
    en: Samples for each pixel; 4 with `antialias`.
    ja: 1 ピクセルあたりのサンプル数。`antialias` が有効な場合は 4 です。
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r54a515e

  WebGPURendererParameters:
    en: The options of {@link WebGPURenderer}.
    ja: "{@link WebGPURenderer} のオプション。"
    origin: model-translated
    enUpdated: 2026-12-21
    jaUpdated: 2026-12-21
    revision: r543e32b
