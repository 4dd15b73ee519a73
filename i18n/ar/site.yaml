# Write each translation after "ar:". The docs tool keeps the other fields.

version: 1
entries:
  site:abstract:
    en: abstract
    ar: مجرد
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r991311d

  site:api:
    en: API reference
    ar: مرجع الواجهة البرمجية
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r009262f

  site:async:
    en: async
    ar: غير متزامن
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ref3c3d3

  site:changes:
    en: What changed in the English
    ar: ما تغيّر في النص الإنجليزي
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: re561688

  site:class:
    en: Class
    ar: صنف
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r70448f4

  site:classes:
    en: Classes
    ar: الأصناف
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: re9adeb6

  site:constant:
    en: Constant
    ar: ثابت
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r2911746

  site:constants:
    en: Constants
    ar: الثوابت
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r21cc78c

  site:construction:
    en: Constructor
    ar: المُنشئ
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r8006db9

  site:coverage:
    en: Coverage
    ar: التغطية
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc7baa57

  site:default:
    en: Default
    ar: القيمة الافتراضية
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r63e6bbd

  site:deprecated:
    en: deprecated
    ar: متقادم
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rb10a980

  site:englishOnly:
    en: This page is available only in English.
    ar: هذه الصفحة متاحة بالإنجليزية فقط.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rd733e2c

  site:events:
    en: Events
    ar: الأحداث
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r8a0bd49

  site:example:
    en: Example
    ar: مثال
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rb40d4b4

  site:examples:
    en: Examples
    ar: أمثلة
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r44015bf

  site:fires:
    en: Dispatches
    ar: يرسل الأحداث
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rbf96e96

  site:fullPage:
    en: Open on its own page
    ar: افتح في صفحة مستقلة
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r8b3f0ba

  site:function:
    en: Function
    ar: دالة
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rb3e91b9

  site:functions:
    en: Functions
    ar: الدوال
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r6191278

  site:generator:
    en: generator
    ar: مولِّد
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r46bee03

  site:glossary:
    en: Glossary
    ar: مسرد المصطلحات
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r941c692

  site:home:
    en: Home
    ar: الرئيسية
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rb986d8f

  site:independent:
    en: An independent project, not affiliated with three.js.
    ar: مشروع مستقل، لا يتبع three.js.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r0c3a02b

  site:inheritance:
    en: Inheritance
    ar: الوراثة
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r4004171

  site:inherited:
    en: Inherited members
    ar: الأعضاء الموروثة
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r368a74f

  site:inheritedFrom:
    en: Inherited from
    ar: موروث من
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rda8588a

  site:introduction:
    en: The API of three.js on one renderer, with node materials, glTF in and out, and exact types.
    ar: واجهة three.js البرمجية على مصيِّر واحد، مع خامات العقد، واستيراد glTF وتصديره، وأنواع دقيقة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r3ac34c9

  site:language:
    en: Language
    ar: اللغة
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rd76522a

  site:liveExamples:
    en: Live examples
    ar: أمثلة حية
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: re7128ff

  site:manual:
    en: Manual
    ar: الدليل
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r6e35f42

  site:menu:
    en: Menu
    ar: القائمة
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r13704f7

  site:methods:
    en: Methods
    ar: الدوال الأعضاء
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r4c93385

  site:missing:
    en: Missing
    ar: غير مترجَم
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r11de56a

  site:model:
    en: Model-translated
    ar: مترجَم بنموذج آلي
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r4e7a847

  site:modelNotice:
    en: This page has model-translated text that no person has reviewed.
    ar: في هذه الصفحة نص ترجمه نموذج آلي ولم يراجعه أي إنسان.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r00fa0d1

  site:noResults:
    en: Nothing found.
    ar: لا توجد نتائج.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rb89e435

  site:onThisPage:
    en: On this page
    ar: في هذه الصفحة
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r80b8f8c

  site:optional:
    en: optional
    ar: اختياري
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc10b04f

  site:outdated:
    en: The English has changed since this was translated.
    ar: تغيّر النص الإنجليزي بعد هذه الترجمة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rd729695

  site:overrides:
    en: Overrides
    ar: يعيد تعريف
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r4378ee4

  site:private:
    en: private
    ar: خاص
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rdf73aa3

  site:properties:
    en: Properties
    ar: الخصائص
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r268183f

  site:protected:
    en: protected
    ar: محمي
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc1be869

  site:readonly:
    en: readonly
    ar: للقراءة فقط
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r25c750d

  site:results:
    en: Search results
    ar: نتائج البحث
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r912ef06

  site:returns:
    en: Returns
    ar: يعيد
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r4847711

  site:reviewed:
    en: Reviewed
    ar: مراجَع
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r4fe236f

  site:search:
    en: Search
    ar: بحث
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rba3add1

  site:sections:
    en: Sections of the site
    ar: أقسام الموقع
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rea848ef

  site:see:
    en: See also
    ar: انظر أيضًا
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r32a1f95

  site:skip:
    en: Skip to the content
    ar: انتقل إلى المحتوى
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ra636ff4

  site:source:
    en: Source
    ar: المصدر
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r7a466b9

  site:stale:
    en: Stale
    ar: قديم
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rd9738f6

  site:start:
    en: Get started
    ar: ابدأ الآن
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: re822237

  site:static:
    en: static
    ar: ساكن
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r18a46e4

  site:statusIntroduction:
    en: A text without a translation shows in English. A stale one was translated from English that has changed since.
    ar: النص غير المترجَم يظهر بالإنجليزية. والنص القديم تُرجم عن أصل إنجليزي تغيّر بعد ذلك.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r27e1e0d

  site:statusTitle:
    en: Translation status
    ar: حالة الترجمة
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r04df459

  site:subclasses:
    en: Subclasses
    ar: الأصناف الفرعية
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc6c5571

  site:table:
    en: Table
    ar: الجدول
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r329fe1a

  site:tagline:
    en: A 3D engine for WebGPU and WebGL2
    ar: محرك ثلاثي الأبعاد يعمل على WebGPU وWebGL2
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r3b419d4

  site:theme:
    en: Switch between light and dark
    ar: بدّل بين المظهر الفاتح والداكن
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r268316c

  site:throws:
    en: Throws
    ar: يطلق خطأ
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r8c44f6f

  site:translated:
    en: Translated
    ar: مترجَم
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rfcc8e60

  site:translations:
    en: Translations
    ar: الترجمات
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: re994a8a

  site:type:
    en: Type
    ar: النوع
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r0336261

  site:types:
    en: Types
    ar: الأنواع
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: re8e1ca5

  site:yields:
    en: Yields
    ar: يُنتج
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r9880f3c
