import { tabulate } from './parts/arrays.mjs';
import { measureUnits } from './parts/harness.mjs';
import { parseJson } from './parts/json_parser.mjs';
import { Random } from './parts/random.mjs';

function randomRecord(r) {
  const samples = tabulate(r.below(8), () => r.next() - 30000);
  return `{"id": ${r.next()}, "name": "item \\"${r.next()}\\"\\n"`
    + `, "price": ${r.below(100)}.${r.below(100)}, "active": ${r.below(2) === 0}`
    + `, "owner": {"group": "g${r.below(50)}", "parent": null}, "samples": [${samples.join(', ')}]}`;
}

function randomDocument(records) {
  const random = new Random();
  return `[${tabulate(records, () => randomRecord(random)).join(',\n')}]`;
}

function tally(census, json) {
  if (typeof json === 'number') {
    census.numbers++;
  } else if (typeof json === 'string') {
    census.strings++;
  } else if (Array.isArray(json)) {
    census.arrays++;
    for (const entry of json) tally(census, entry);
  } else if (json instanceof Map) {
    census.objects++;
    for (const member of json.values()) tally(census, member);
  } else {
    census.keywords++;
  }
}

function countValues(text) {
  const census = { objects: 0, arrays: 0, strings: 0, numbers: 0, keywords: 0 };
  tally(census, parseJson(text));
  return Object.values(census).join(' ');
}

const sample = randomDocument(160);
measureUnits('320 161 320 896 320', () => countValues(sample));
