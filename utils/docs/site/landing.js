import { areaCards } from './areas.js';
import { exampleCards } from './examples.js';
import { h } from './html.js';
import { plainText } from './markdown.js';

/** @import { Sheet } from './layout.js' */
/** @import { View } from './View.js' */

/**
 * @param {View} view
 * @returns {Sheet}
 */
export function landingPage(view) {
  const { project, manual, examples, assets } = view.site;
  if (!project.package) {
    return {
      title: '',
      isWide: true,
      body: h`<h1><bdi>${project.title}</bdi></h1>${areaCards(view, 12)}`,
    };
  }
  const chapters = manual.filter(({ name }) => name !== 'index');
  const cards = chapters.map(
    ({ name, title, summary }) =>
      h`<a class="card" href="${view.home}manual/${name}.html"${view.english}><b>${title}</b><span>${plainText(summary)}</span></a>`,
  );
  const picture = assets.find((name) => /^hero\.(png|jpg|webp)$/.test(name));
  return {
    title: '',
    description: view.word('introduction'),
    isWide: true,
    body: h`
      <div class="hero">
        <div>
          <h1>${view.label('tagline')}</h1>
          <p>${view.label('introduction')}</p>
          ${chapters.length > 0 && h`<a class="button primary" href="${view.home}manual/${chapters[0].name}.html">${view.label('start')}</a>`}
          <a class="button" href="${view.api}index.html">${view.label('api')}</a>
        </div>
        <img src="${view.root}${picture ? `live/assets/${picture}` : 'site/knot.svg'}" alt="">
      </div>
      ${examples.length > 0 && h`<h2>${view.label('liveExamples')}</h2>${exampleCards(view)}`}
      ${cards.length > 0 && h`<h2>${view.label('manual')}</h2><div class="cards">${cards}</div>`}`,
  };
}
