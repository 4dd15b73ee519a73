// The named colors of CSS Color Module Level 4: each name, then its value in upper-case hexadecimal.
const PACKED =
  'aliceblueF0F8FFantiquewhiteFAEBD7aquaFFFFaquamarine7FFFD4azureF0FFFFbeigeF5F5DCbisqueFFE4C4' +
  'black0blanchedalmondFFEBCDblueFFblueviolet8A2BE2brownA52A2AburlywoodDEB887cadetblue5F9EA0' +
  'chartreuse7FFF00chocolateD2691EcoralFF7F50cornflowerblue6495EDcornsilkFFF8DCcrimsonDC143C' +
  'cyanFFFFdarkblue8Bdarkcyan8B8BdarkgoldenrodB8860BdarkgrayA9A9A9darkgreen6400darkgreyA9A9A9' +
  'darkkhakiBDB76Bdarkmagenta8B008Bdarkolivegreen556B2FdarkorangeFF8C00darkorchid9932CC' +
  'darkred8B0000darksalmonE9967Adarkseagreen8FBC8Fdarkslateblue483D8Bdarkslategray2F4F4F' +
  'darkslategrey2F4F4FdarkturquoiseCED1darkviolet9400D3deeppinkFF1493deepskyblueBFFF' +
  'dimgray696969dimgrey696969dodgerblue1E90FFfirebrickB22222floralwhiteFFFAF0forestgreen228B22' +
  'fuchsiaFF00FFgainsboroDCDCDCghostwhiteF8F8FFgoldFFD700goldenrodDAA520gray808080green8000' +
  'greenyellowADFF2Fgrey808080honeydewF0FFF0hotpinkFF69B4indianredCD5C5Cindigo4B0082ivoryFFFFF0' +
  'khakiF0E68ClavenderE6E6FAlavenderblushFFF0F5lawngreen7CFC00lemonchiffonFFFACDlightblueADD8E6' +
  'lightcoralF08080lightcyanE0FFFFlightgoldenrodyellowFAFAD2lightgrayD3D3D3lightgreen90EE90' +
  'lightgreyD3D3D3lightpinkFFB6C1lightsalmonFFA07Alightseagreen20B2AAlightskyblue87CEFA' +
  'lightslategray778899lightslategrey778899lightsteelblueB0C4DElightyellowFFFFE0limeFF00' +
  'limegreen32CD32linenFAF0E6magentaFF00FFmaroon800000mediumaquamarine66CDAAmediumblueCD' +
  'mediumorchidBA55D3mediumpurple9370DBmediumseagreen3CB371mediumslateblue7B68EE' +
  'mediumspringgreenFA9Amediumturquoise48D1CCmediumvioletredC71585midnightblue191970' +
  'mintcreamF5FFFAmistyroseFFE4E1moccasinFFE4B5navajowhiteFFDEADnavy80oldlaceFDF5E6olive808000' +
  'olivedrab6B8E23orangeFFA500orangeredFF4500orchidDA70D6palegoldenrodEEE8AApalegreen98FB98' +
  'paleturquoiseAFEEEEpalevioletredDB7093papayawhipFFEFD5peachpuffFFDAB9peruCD853FpinkFFC0CB' +
  'plumDDA0DDpowderblueB0E0E6purple800080rebeccapurple663399redFF0000rosybrownBC8F8F' +
  'royalblue4169E1saddlebrown8B4513salmonFA8072sandybrownF4A460seagreen2E8B57seashellFFF5EE' +
  'siennaA0522DsilverC0C0C0skyblue87CEEBslateblue6A5ACDslategray708090slategrey708090snowFFFAFA' +
  'springgreenFF7Fsteelblue4682B4tanD2B48Cteal8080thistleD8BFD8tomatoFF6347turquoise40E0D0' +
  'violetEE82EEwheatF5DEB3whiteFFFFFFwhitesmokeF5F5F5yellowFFFF00yellowgreen9ACD32';

/** @returns {Record<string, number>} */
export function unpackColorNames() {
  const entries = [...PACKED.matchAll(/([a-z]+)([^a-z]+)/g)];
  return Object.fromEntries(entries.map(([, name, hex]) => [name, parseInt(hex, 16)]));
}
