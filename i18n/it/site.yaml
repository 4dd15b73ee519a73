# Write each translation after "it:". The docs tool keeps the other fields.

version: 1
entries:
  site:abstract:
    en: abstract
    it: ""
    enUpdated: 2026-12-21

  site:api:
    en: API reference
    it: ""
    enUpdated: 2026-12-21

  site:async:
    en: async
    it: ""
    enUpdated: 2026-12-21

  site:changes:
    en: What changed in the English
    it: ""
    enUpdated: 2026-12-21

  site:class:
    en: Class
    it: ""
    enUpdated: 2026-12-21

  site:classes:
    en: Classes
    it: ""
    enUpdated: 2026-12-21

  site:constant:
    en: Constant
    it: ""
    enUpdated: 2026-12-21

  site:constants:
    en: Constants
    it: ""
    enUpdated: 2026-12-21

  site:construction:
    en: Constructor
    it: ""
    enUpdated: 2026-12-21

  site:coverage:
    en: Coverage
    it: ""
    enUpdated: 2026-12-21

  site:default:
    en: Default
    it: ""
    enUpdated: 2026-12-21

  site:deprecated:
    en: deprecated
    it: ""
    enUpdated: 2026-12-21

  site:englishOnly:
    en: This page is available only in English.
    it: ""
    enUpdated: 2026-12-21

  site:events:
    en: Events
    it: ""
    enUpdated: 2026-12-21

  site:example:
    en: Example
    it: ""
    enUpdated: 2026-12-21

  site:examples:
    en: Examples
    it: ""
    enUpdated: 2026-12-21

  site:fires:
    en: Dispatches
    it: ""
    enUpdated: 2026-12-21

  site:fullPage:
    en: Open on its own page
    it: ""
    enUpdated: 2026-12-21

  site:function:
    en: Function
    it: ""
    enUpdated: 2026-12-21

  site:functions:
    en: Functions
    it: ""
    enUpdated: 2026-12-21

  site:generator:
    en: generator
    it: ""
    enUpdated: 2026-12-21

  site:glossary:
    en: Glossary
    it: ""
    enUpdated: 2026-12-21

  site:home:
    en: Home
    it: ""
    enUpdated: 2026-12-21

  site:independent:
    en: An independent project, not affiliated with three.js.
    it: ""
    enUpdated: 2026-12-21

  site:inheritance:
    en: Inheritance
    it: ""
    enUpdated: 2026-12-21

  site:inherited:
    en: Inherited members
    it: ""
    enUpdated: 2026-12-21

  site:inheritedFrom:
    en: Inherited from
    it: ""
    enUpdated: 2026-12-21

  site:introduction:
    en: The API of three.js on one renderer, with node materials, glTF in and out, and exact types.
    it: ""
    enUpdated: 2026-12-21

  site:language:
    en: Language
    it: ""
    enUpdated: 2026-12-21

  site:liveExamples:
    en: Live examples
    it: ""
    enUpdated: 2026-12-21

  site:manual:
    en: Manual
    it: ""
    enUpdated: 2026-12-21

  site:menu:
    en: Menu
    it: ""
    enUpdated: 2026-12-21

  site:methods:
    en: Methods
    it: ""
    enUpdated: 2026-12-21

  site:missing:
    en: Missing
    it: ""
    enUpdated: 2026-12-21

  site:model:
    en: Model-translated
    it: ""
    enUpdated: 2026-12-21

  site:modelNotice:
    en: This page has model-translated text that no person has reviewed.
    it: ""
    enUpdated: 2026-12-21

  site:noResults:
    en: Nothing found.
    it: ""
    enUpdated: 2026-12-21

  site:onThisPage:
    en: On this page
    it: ""
    enUpdated: 2026-12-21

  site:optional:
    en: optional
    it: ""
    enUpdated: 2026-12-21

  site:outdated:
    en: The English has changed since this was translated.
    it: ""
    enUpdated: 2026-12-21

  site:overrides:
    en: Overrides
    it: ""
    enUpdated: 2026-12-21

  site:private:
    en: private
    it: ""
    enUpdated: 2026-12-21

  site:properties:
    en: Properties
    it: ""
    enUpdated: 2026-12-21

  site:protected:
    en: protected
    it: ""
    enUpdated: 2026-12-21

  site:readonly:
    en: readonly
    it: ""
    enUpdated: 2026-12-21

  site:results:
    en: Search results
    it: ""
    enUpdated: 2026-12-21

  site:returns:
    en: Returns
    it: ""
    enUpdated: 2026-12-21

  site:reviewed:
    en: Reviewed
    it: ""
    enUpdated: 2026-12-21

  site:search:
    en: Search
    it: ""
    enUpdated: 2026-12-21

  site:sections:
    en: Sections of the site
    it: ""
    enUpdated: 2026-12-21

  site:see:
    en: See also
    it: ""
    enUpdated: 2026-12-21

  site:skip:
    en: Skip to the content
    it: ""
    enUpdated: 2026-12-21

  site:source:
    en: Source
    it: ""
    enUpdated: 2026-12-21

  site:stale:
    en: Stale
    it: ""
    enUpdated: 2026-12-21

  site:start:
    en: Get started
    it: ""
    enUpdated: 2026-12-21

  site:static:
    en: static
    it: ""
    enUpdated: 2026-12-21

  site:statusIntroduction:
    en: A text without a translation shows in English. A stale one was translated from English that has changed since.
    it: ""
    enUpdated: 2026-12-21

  site:statusTitle:
    en: Translation status
    it: ""
    enUpdated: 2026-12-21

  site:subclasses:
    en: Subclasses
    it: ""
    enUpdated: 2026-12-21

  site:table:
    en: Table
    it: ""
    enUpdated: 2026-12-21

  site:tagline:
    en: A 3D engine for WebGPU and WebGL2
    it: ""
    enUpdated: 2026-12-21

  site:theme:
    en: Switch between light and dark
    it: ""
    enUpdated: 2026-12-21

  site:throws:
    en: Throws
    it: ""
    enUpdated: 2026-12-21

  site:translated:
    en: Translated
    it: ""
    enUpdated: 2026-12-21

  site:translations:
    en: Translations
    it: ""
    enUpdated: 2026-12-21

  site:type:
    en: Type
    it: ""
    enUpdated: 2026-12-21

  site:types:
    en: Types
    it: ""
    enUpdated: 2026-12-21

  site:yields:
    en: Yields
    it: ""
    enUpdated: 2026-12-21
