import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import { projectRoot } from './folders.js';

const schema = JSON.parse(readFileSync(`${projectRoot}/docs/results.schema.json`, 'utf8'));
const validate = new Ajv().compile(schema);

/** Where a results.json breaks the published schema. */
export function schemaErrors(results) {
  return validate(results) ? [] : validate.errors.map(({ instancePath }) => instancePath);
}
