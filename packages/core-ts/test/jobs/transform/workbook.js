// The least that makes an xlsx workbook, written and read apart from the source.
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';

/** A cell is a number, text, or `{ xml }` for its attributes and content as they stand. */
export function workbook(rows, more = {}) {
  const strings = [];
  const cell = (value, reference) => {
    if (value.xml) return `<c r="${reference}" ${value.xml}</c>`;
    if (typeof value === 'number') return `<c r="${reference}"><v>${value}</v></c>`;
    return `<c r="${reference}" t="s"><v>${strings.push(value) - 1}</v></c>`;
  };
  const body = rows.map(
    (row, at) =>
      `<row r="${at + 1}">${row.map((value, column) => cell(value, 'ABCDEFGH'[column] + (at + 1))).join('')}</row>`,
  );
  const parts = {
    'xl/workbook.xml': '<workbook><sheets><sheet name="Points" r:id="rId1"/></sheets></workbook>',
    'xl/_rels/workbook.xml.rels':
      '<Relationships><Relationship Id="rId1" Target="worksheets/sheet1.xml"/></Relationships>',
    'xl/styles.xml': '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>',
    'xl/worksheets/sheet1.xml': `<worksheet><sheetData>${body.join('')}</sheetData></worksheet>`,
    'xl/sharedStrings.xml': `<sst>${strings.map((text) => `<si><t>${text}</t></si>`).join('')}</sst>`,
  };
  return zipSync(
    { ...Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])), ...more },
    { level: 0 },
  );
}

export const partOf = (bytes, path = 'xl/worksheets/sheet1.xml') => strFromU8(unzipSync(bytes)[path]);
