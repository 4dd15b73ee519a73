# Write each translation after "zh:". The docs tool keeps the other fields.

version: 1
entries:
  site:abstract:
    en: abstract
    zh: ""
    enUpdated: 2026-12-21

  site:api:
    en: API reference
    zh: ""
    enUpdated: 2026-12-21

  site:async:
    en: async
    zh: ""
    enUpdated: 2026-12-21

  site:changes:
    en: What changed in the English
    zh: ""
    enUpdated: 2026-12-21

  site:class:
    en: Class
    zh: ""
    enUpdated: 2026-12-21

  site:classes:
    en: Classes
    zh: ""
    enUpdated: 2026-12-21

  site:constant:
    en: Constant
    zh: ""
    enUpdated: 2026-12-21

  site:constants:
    en: Constants
    zh: ""
    enUpdated: 2026-12-21

  site:construction:
    en: Constructor
    zh: ""
    enUpdated: 2026-12-21

  site:coverage:
    en: Coverage
    zh: ""
    enUpdated: 2026-12-21

  site:default:
    en: Default
    zh: ""
    enUpdated: 2026-12-21

  site:deprecated:
    en: deprecated
    zh: ""
    enUpdated: 2026-12-21

  site:englishOnly:
    en: This page is available only in English.
    zh: ""
    enUpdated: 2026-12-21

  site:events:
    en: Events
    zh: ""
    enUpdated: 2026-12-21

  site:example:
    en: Example
    zh: ""
    enUpdated: 2026-12-21

  site:examples:
    en: Examples
    zh: ""
    enUpdated: 2026-12-21

  site:fires:
    en: Dispatches
    zh: ""
    enUpdated: 2026-12-21

  site:fullPage:
    en: Open on its own page
    zh: ""
    enUpdated: 2026-12-21

  site:function:
    en: Function
    zh: ""
    enUpdated: 2026-12-21

  site:functions:
    en: Functions
    zh: ""
    enUpdated: 2026-12-21

  site:generator:
    en: generator
    zh: ""
    enUpdated: 2026-12-21

  site:glossary:
    en: Glossary
    zh: ""
    enUpdated: 2026-12-21

  site:home:
    en: Home
    zh: ""
    enUpdated: 2026-12-21

  site:independent:
    en: An independent project, not affiliated with three.js.
    zh: ""
    enUpdated: 2026-12-21

  site:inheritance:
    en: Inheritance
    zh: ""
    enUpdated: 2026-12-21

  site:inherited:
    en: Inherited members
    zh: ""
    enUpdated: 2026-12-21

  site:inheritedFrom:
    en: Inherited from
    zh: ""
    enUpdated: 2026-12-21

  site:introduction:
    en: The API of three.js on one renderer, with node materials, glTF in and out, and exact types.
    zh: ""
    enUpdated: 2026-12-21

  site:language:
    en: Language
    zh: ""
    enUpdated: 2026-12-21

  site:liveExamples:
    en: Live examples
    zh: ""
    enUpdated: 2026-12-21

  site:manual:
    en: Manual
    zh: ""
    enUpdated: 2026-12-21

  site:menu:
    en: Menu
    zh: ""
    enUpdated: 2026-12-21

  site:methods:
    en: Methods
    zh: ""
    enUpdated: 2026-12-21

  site:missing:
    en: Missing
    zh: ""
    enUpdated: 2026-12-21

  site:model:
    en: Model-translated
    zh: ""
    enUpdated: 2026-12-21

  site:modelNotice:
    en: This page has model-translated text that no person has reviewed.
    zh: ""
    enUpdated: 2026-12-21

  site:noResults:
    en: Nothing found.
    zh: ""
    enUpdated: 2026-12-21

  site:onThisPage:
    en: On this page
    zh: ""
    enUpdated: 2026-12-21

  site:optional:
    en: optional
    zh: ""
    enUpdated: 2026-12-21

  site:outdated:
    en: The English has changed since this was translated.
    zh: ""
    enUpdated: 2026-12-21

  site:overrides:
    en: Overrides
    zh: ""
    enUpdated: 2026-12-21

  site:private:
    en: private
    zh: ""
    enUpdated: 2026-12-21

  site:properties:
    en: Properties
    zh: ""
    enUpdated: 2026-12-21

  site:protected:
    en: protected
    zh: ""
    enUpdated: 2026-12-21

  site:readonly:
    en: readonly
    zh: ""
    enUpdated: 2026-12-21

  site:results:
    en: Search results
    zh: ""
    enUpdated: 2026-12-21

  site:returns:
    en: Returns
    zh: ""
    enUpdated: 2026-12-21

  site:reviewed:
    en: Reviewed
    zh: ""
    enUpdated: 2026-12-21

  site:search:
    en: Search
    zh: ""
    enUpdated: 2026-12-21

  site:sections:
    en: Sections of the site
    zh: ""
    enUpdated: 2026-12-21

  site:see:
    en: See also
    zh: ""
    enUpdated: 2026-12-21

  site:skip:
    en: Skip to the content
    zh: ""
    enUpdated: 2026-12-21

  site:source:
    en: Source
    zh: ""
    enUpdated: 2026-12-21

  site:stale:
    en: Stale
    zh: ""
    enUpdated: 2026-12-21

  site:start:
    en: Get started
    zh: ""
    enUpdated: 2026-12-21

  site:static:
    en: static
    zh: ""
    enUpdated: 2026-12-21

  site:statusIntroduction:
    en: A text without a translation shows in English. A stale one was translated from English that has changed since.
    zh: ""
    enUpdated: 2026-12-21

  site:statusTitle:
    en: Translation status
    zh: ""
    enUpdated: 2026-12-21

  site:subclasses:
    en: Subclasses
    zh: ""
    enUpdated: 2026-12-21

  site:table:
    en: Table
    zh: ""
    enUpdated: 2026-12-21

  site:tagline:
    en: A 3D engine for WebGPU and WebGL2
    zh: ""
    enUpdated: 2026-12-21

  site:theme:
    en: Switch between light and dark
    zh: ""
    enUpdated: 2026-12-21

  site:throws:
    en: Throws
    zh: ""
    enUpdated: 2026-12-21

  site:translated:
    en: Translated
    zh: ""
    enUpdated: 2026-12-21

  site:translations:
    en: Translations
    zh: ""
    enUpdated: 2026-12-21

  site:type:
    en: Type
    zh: ""
    enUpdated: 2026-12-21

  site:types:
    en: Types
    zh: ""
    enUpdated: 2026-12-21

  site:yields:
    en: Yields
    zh: ""
    enUpdated: 2026-12-21
