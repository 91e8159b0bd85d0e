// PptxGenJS writes parts that the Open XML schemas forbid, and PowerPoint offers to repair a file that has some of them.
import { DOMParser, XMLSerializer } from '@xmldom/xmldom';
import AdmZip from 'adm-zip';

const SERIES_START = 'idx order tx spPr';
const AXIS_START =
  'axId scaling delete axPos majorGridlines minorGridlines title numFmt majorTickMark minorTickMark tickLblPos spPr txPr crossAx crosses crossesAt';

/** The children that the schema allows, in its order. A series is listed under its kind of chart. */
const CHART_CHILDREN: Record<string, string> = {
  lineChart: 'grouping varyColors ser dLbls marker axId',
  'lineChart ser': `${SERIES_START} marker dPt dLbls cat val smooth`,
  'barChart ser': `${SERIES_START} invertIfNegative dPt dLbls cat val`,
  'areaChart ser': `${SERIES_START} dPt dLbls cat val`,
  'doughnutChart ser': `${SERIES_START} explosion dPt dLbls cat val`,
  catAx: `${AXIS_START} auto lblAlgn lblOffset tickLblSkip tickMarkSkip noMultiLvlLbl`,
  valAx: `${AXIS_START} crossBetween majorUnit minorUnit dispUnits`,
};

function all(within: Document | Element, tag: string): Element[] {
  return Array.from(within.getElementsByTagName(tag));
}

function childrenOf(parent: Element): Element[] {
  return Array.from(parent.childNodes).filter((node): node is Element => node.nodeType === node.ELEMENT_NODE);
}

function remove(element: Node): void {
  element.parentNode?.removeChild(element);
}

function putInOrder(parent: Element, names: readonly string[]): void {
  const children = childrenOf(parent);
  children.forEach(remove);
  for (const name of names) for (const child of children) if (child.localName === name) parent.appendChild(child);
}

function mendChart(chart: Document): void {
  for (const lines of all(chart, 'c:lineChart').filter((each) => all(each, 'c:grouping').length === 0))
    lines.appendChild(chart.createElementNS(lines.namespaceURI, 'c:grouping')).setAttribute('val', 'standard');
  const axisIds = all(chart, 'c:axId');
  for (const [, named] of Map.groupBy(axisIds, (each) => each.getAttribute('val')))
    if (named.length === 1) remove(named[0]);
  // A gap is a point that is left out. An empty one may be drawn as zero.
  for (const numbers of all(chart, 'c:numCache'))
    for (const point of all(numbers, 'c:pt')) if (!point.textContent.trim()) remove(point);
  for (const element of all(chart, '*')) {
    const owner = element.localName === 'ser' ? `${(element.parentNode as Element).localName} ` : '';
    const key = owner + element.localName;
    if (Object.hasOwn(CHART_CHILDREN, key)) putInOrder(element, CHART_CHILDREN[key].split(' '));
  }
}

function mendSlide(slide: Document): void {
  // Each run of a paragraph repeats the paragraph's settings, which may stand only once, at its start.
  for (const paragraph of all(slide, 'a:p'))
    childrenOf(paragraph)
      .slice(1)
      .filter(({ localName }) => localName === 'pPr')
      .forEach(remove);
  all(slide, 'p:cNvPr').forEach((shape, place) => shape.setAttribute('id', String(place + 1)));
}

function editXml(zip: AdmZip, names: RegExp, edit: (part: Document) => void): void {
  for (const entry of zip.getEntries().filter(({ entryName }) => names.test(entryName))) {
    const part = new DOMParser().parseFromString(entry.getData().toString(), 'text/xml');
    edit(part);
    entry.setData(Buffer.from(new XMLSerializer().serializeToString(part)));
  }
}

function dropTypesOfMissingParts(zip: AdmZip): void {
  editXml(zip, /^\[Content_Types]\.xml$/, (types) => {
    for (const type of all(types, 'Override'))
      if (!zip.getEntry(type.getAttribute('PartName')?.slice(1) ?? '')) remove(type);
  });
}

/** The workbook behind a chart. */
function mendedWorkbook(bytes: Buffer): Buffer {
  const zip = new AdmZip(bytes, { noSort: true });
  editXml(zip, /^xl\/tables\/[^/]+\.xml$/, ({ documentElement: table }) =>
    table.setAttribute('ref', table.getAttribute('ref')?.replace("'", '') ?? ''),
  );
  editXml(zip, /^xl\/worksheets\/[^/]+\.xml$/, (sheet) =>
    all(sheet, 'c')
      .filter(({ textContent }) => !textContent)
      .forEach(remove),
  );
  return zip.toBuffer();
}

export function mendedSlides(bytes: Buffer): Buffer {
  const zip = new AdmZip(bytes, { noSort: true });
  dropTypesOfMissingParts(zip);
  editXml(zip, /^ppt\/charts\/[^/]+\.xml$/, mendChart);
  editXml(zip, /^ppt\/slide(s|Layouts|Masters)\/[^/]+\.xml$/, mendSlide);
  for (const entry of zip.getEntries().filter(({ name }) => name.endsWith('.xlsx')))
    entry.setData(mendedWorkbook(entry.getData()));
  return zip.toBuffer();
}
