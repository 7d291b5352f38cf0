// A form field that asks to copy a code, and that fails as its options say.
function act(how) {
  if (how === 'throw') throw new Error('broken');
  return how === 'hang' ? new Promise(() => {}) : undefined;
}

export default {
  name: 'copy',
  field: {
    render: ({ secret, options }) => act(options.render) ?? { label: `Type ${secret.slice(0, 6)}` },
    verify: ({ secret, answer, options }) => act(options.verify) ?? answer === secret.slice(0, 6),
  },
};
