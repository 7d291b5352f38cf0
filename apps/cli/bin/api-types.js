import openapiTypescript, { astToString } from 'openapi-typescript';

export const API_TYPES_FILE = 'libs/client/src/api.generated.ts';

const PROBLEM = {
  description: 'An RFC 9457 problem.',
  content: { 'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } } },
};

/** @param {string} json The OpenAPI document. */
export async function apiTypesOf(json) {
  const document = JSON.parse(json, (key, value) => (key === 'responses' ? withOneProblem(value) : value));
  document.components.responses = { Problem: PROBLEM };
  const types = astToString(await openapiTypescript(document, { defaultNonNullable: false }));
  return `// Made from the OpenAPI document by \`npm run generate\`.\n${types}`;
}

/**
 * Every error has the same type. Spelling it out for each status would double the file.
 * @param {Record<string, unknown>} responses
 */
function withOneProblem(responses) {
  const successes = Object.entries(responses).filter(([status]) => Number(status) < 400);
  return { ...Object.fromEntries(successes), default: { $ref: '#/components/responses/Problem' } };
}
