# Write each translation after "zh:". The docs tool keeps the other fields.

version: 1
entries:
  site:abstract:
    en: abstract
    zh: 抽象
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1752a51

  site:api:
    en: API reference
    zh: API 参考
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rec5d6aa

  site:async:
    en: async
    zh: 异步
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5397571

  site:changes:
    en: What changed in the English
    zh: 英文原文的改动
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rca87bd4

  site:class:
    en: Class
    zh: 类
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r49f9127

  site:classes:
    en: Classes
    zh: 类
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r49f9127

  site:constant:
    en: Constant
    zh: 常量
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rcec3d5c

  site:constants:
    en: Constants
    zh: 常量
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rcec3d5c

  site:construction:
    en: Constructor
    zh: 构造函数
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r75f48d6

  site:coverage:
    en: Coverage
    zh: 覆盖率
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd5d3661

  site:default:
    en: Default
    zh: 默认值
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd93919c

  site:deprecated:
    en: deprecated
    zh: 已弃用
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r64170be

  site:englishOnly:
    en: This page is available only in English.
    zh: 此页面仅有英文版。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rdf7207d

  site:events:
    en: Events
    zh: 事件
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r550e328

  site:example:
    en: Example
    zh: 示例
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r30fd4ed

  site:examples:
    en: Examples
    zh: 示例
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r30fd4ed

  site:fires:
    en: Dispatches
    zh: 派发事件
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7a8a317

  site:fullPage:
    en: Open on its own page
    zh: 在单独的页面中打开
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r11fee32

  site:function:
    en: Function
    zh: 函数
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7209958

  site:functions:
    en: Functions
    zh: 函数
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7209958

  site:generator:
    en: generator
    zh: 生成器
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc2b0242

  site:glossary:
    en: Glossary
    zh: 术语表
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r12f4ade

  site:home:
    en: Home
    zh: 首页
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rff93ad0

  site:independent:
    en: An independent project, not affiliated with three.js.
    zh: 独立项目，与 three.js 无隶属关系。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0574705

  site:inheritance:
    en: Inheritance
    zh: 继承关系
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r498658e

  site:inherited:
    en: Inherited members
    zh: 继承的成员
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3eca3d1

  site:inheritedFrom:
    en: Inherited from
    zh: 继承自
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r46d3890

  site:introduction:
    en: The API of three.js on one renderer, with node materials, glTF in and out, and exact types.
    zh: 在同一个渲染器上实现 three.js 的 API，提供节点材质、glTF 导入导出和精确的类型。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re942189

  site:language:
    en: Language
    zh: 语言
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rcd99b22

  site:liveExamples:
    en: Live examples
    zh: 在线示例
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r80074f2

  site:manual:
    en: Manual
    zh: 手册
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7fb713d

  site:menu:
    en: Menu
    zh: 菜单
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7082456

  site:methods:
    en: Methods
    zh: 方法
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb77e2ac

  site:missing:
    en: Missing
    zh: 缺失
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2fe9b75

  site:model:
    en: Model-translated
    zh: 模型翻译
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3d853fd

  site:modelNotice:
    en: This page has model-translated text that no person has reviewed.
    zh: 此页面含有由模型翻译、未经人工审校的文本。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rcc0a815

  site:noResults:
    en: Nothing found.
    zh: 未找到结果。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7075ea0

  site:onThisPage:
    en: On this page
    zh: 本页内容
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra8518d5

  site:optional:
    en: optional
    zh: 可选
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r53e3283

  site:outdated:
    en: The English has changed since this was translated.
    zh: 英文原文在翻译之后已有改动。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r36ea0e9

  site:overrides:
    en: Overrides
    zh: 重写
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r53d2dd4

  site:private:
    en: private
    zh: 私有
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6858674

  site:properties:
    en: Properties
    zh: 属性
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7d3c35c

  site:protected:
    en: protected
    zh: 受保护
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9505edf

  site:readonly:
    en: readonly
    zh: 只读
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rffc1d06

  site:results:
    en: Search results
    zh: 搜索结果
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2f17ec1

  site:returns:
    en: Returns
    zh: 返回值
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6483dab

  site:reviewed:
    en: Reviewed
    zh: 已审校
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1b1aa5e

  site:search:
    en: Search
    zh: 搜索
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf040908

  site:sections:
    en: Sections of the site
    zh: 网站栏目
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rfbd272e

  site:see:
    en: See also
    zh: 另请参阅
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbb0c383

  site:skip:
    en: Skip to the content
    zh: 跳到正文
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r586f83f

  site:source:
    en: Source
    zh: 源码
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r05511bb

  site:stale:
    en: Stale
    zh: 已过时
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra9073f9

  site:start:
    en: Get started
    zh: 快速开始
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9e033de

  site:static:
    en: static
    zh: 静态
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r718a106

  site:statusIntroduction:
    en: A text without a translation shows in English. A stale one was translated from English that has changed since.
    zh: 没有译文的文本以英文显示。已过时的译文是指其英文原文在翻译之后有了改动。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc2fafe0

  site:statusTitle:
    en: Translation status
    zh: 翻译状态
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r552a531

  site:subclasses:
    en: Subclasses
    zh: 子类
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r03b9de1

  site:table:
    en: Table
    zh: 表格
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r150074c

  site:tagline:
    en: A 3D engine for WebGPU and WebGL2
    zh: 面向 WebGPU 和 WebGL2 的 3D 引擎
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc6ac833

  site:theme:
    en: Switch between light and dark
    zh: 切换浅色和深色主题
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2df7063

  site:throws:
    en: Throws
    zh: 抛出
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rcc43812

  site:translated:
    en: Translated
    zh: 已翻译
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6b1aa46

  site:translations:
    en: Translations
    zh: 翻译
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2314137

  site:type:
    en: Type
    zh: 类型
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re4e46c7

  site:types:
    en: Types
    zh: 类型
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re4e46c7

  site:yields:
    en: Yields
    zh: 产出值
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc923221
