// Workbooks as ECMA-376 and OpenDocument 1.3 describe them.
import { zipOf } from '../../support/zip';

export const text = (value) => `<c t="inlineStr"><is><t>${value}</t></is></c>`;

/** A cell is its XML, or else a text. */
export const rowsOf = (...rows) =>
  rows
    .map(
      (row) =>
        `<row>${row.map((cell) => (cell.startsWith('<c') ? cell : text(cell))).join('')}</row>`,
    )
    .join('');

/** `tabs` gives the XML of each by its name. The cell style `n` has the format `formats[n]`. */
export function workbook(
  tabs,
  { formats = [], settings = '', folder = 'xl/', rename = String } = {},
) {
  const each = (list, write) => list.map(write).join('');
  const names = Object.keys(tabs);
  const parts = {
    '_rels/.rels': `<Relationships><Relationship Id="a" Type="x/officeDocument" Target="${folder}book.xml"/></Relationships>`,
    [`${folder}book.xml`]: `<workbook>${each(names, (name, at) => `<sheet name="${name}" r:id="s${at}"/>`)}${settings}</workbook>`,
    [`${folder}_rels/book.xml.rels`]: `<Relationships><Relationship Id="f" Type="x/styles" Target="looks.xml"/>${each(names, (_, at) => `<Relationship Id="s${at}" Target="tabs/${at}.xml"/>`)}</Relationships>`,
    [`${folder}looks.xml`]: `<styleSheet>${each(formats, (code, at) => `<numFmt numFmtId="${164 + at}" formatCode="${code.replaceAll('"', '&quot;')}"/>`)}<cellXfs>${each(formats, (_, at) => `<xf numFmtId="${164 + at}"/>`)}</cellXfs></styleSheet>`,
    ...Object.fromEntries(
      names.map((name, at) => [`${folder}tabs/${at}.xml`, `<worksheet>${tabs[name]}</worksheet>`]),
    ),
  };
  return zipOf(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [rename(path), xml])));
}

export const odsCell = (shown, attributes = '') =>
  `<table:table-cell ${attributes}>${shown && `<text:p>${shown}</text:p>`}</table:table-cell>`;

export const odsOf = (...rows) =>
  zipOf({
    'content.xml': `<table:table>${rows.map((row) => `<table:table-row>${row.join('')}</table:table-row>`).join('')}</table:table>`,
  });
