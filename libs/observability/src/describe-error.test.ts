import { describeError } from './describe-error';

const failure = (message, fields) => Object.assign(new Error(message), fields);

it.each([
  [
    failure('invalid input syntax for type uuid: "Grace\n    at home"', {
      code: '22P02',
      parameters: ['Grace'],
    }),
    'invalid input syntax for type uuid: "…"',
  ],
  [
    new SyntaxError(`Unexpected token 'A', "Grace wrote" is not valid JSON`),
    'Unexpected token "…" is not valid JSON',
  ],
  [failure('550 <Grace.L@example.org> is unknown'), '550 <…@…> is unknown'],
  [failure('relation "cases" does not exist', { code: '42P01' }), 'relation "cases" does not exist'],
])('keeps the cause and the place of %s, and no data', (error, message) => {
  const described = describeError(error);
  expect(described).toMatchObject({ message, stack: expect.stringContaining('describe-error.test.ts') });
  expect(JSON.stringify(described)).not.toMatch(/Grace|at home/);
});
