import { eventually } from '@moderato/testing';

/** Sends SIGTERM while comments wait for the classifier, and lets it answer only once the port has closed. */
export async function expectToDrain(instance, { site, classifier }) {
  let answer;
  const answering = new Promise((resolve) => (answer = resolve));
  classifier.answerWith(() => answering);
  const before = classifier.requests.length;
  const requests = Array.from({ length: 5 }, () => site.submit());
  await eventually(() => expect(classifier.requests).toHaveLength(before + requests.length));

  const stopped = instance.stop('SIGTERM');
  await eventually(() => expect(fetch(`${instance.url}/healthz`)).rejects.toThrow());
  answer();
  expect(await Promise.all(requests)).toMatchObject(
    requests.map(() => ({ status: 201, body: { status: 'visible' } })),
  );
  expect((await stopped).code).toBe(0);
}
