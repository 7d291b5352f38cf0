import { damagedBytes, fuzz } from '@moderato/testing/fuzz';
import fc from 'fast-check';
import { encodeVarints, VarintReader } from '../encoding/varints';
import { decodeSiteModel, encodeSiteModel } from './site-model';

const [HEAD, WEIGHTS, PRECEDENTS] = [
  [1, 1024, 9],
  [2, 70_000, 300, 5, 41],
  [1, 16, 2, 900, 0, 12_000, 0],
];

it('reads back any numbers that it stores', () =>
  fuzz(fc.array(fc.nat(2 ** 28 - 1)), (numbers) => {
    const reader = new VarintReader(encodeVarints(numbers), 'list');
    expect(numbers.map(() => reader.next(2 ** 28))).toEqual(numbers);
    reader.expectEnd();
  }));

it('reads from damaged bytes a model that can be stored again, or says that they are damaged', () =>
  fuzz(damagedBytes(encodeVarints([...HEAD, ...WEIGHTS, ...PRECEDENTS])), (bytes) => {
    let model;
    try {
      model = decodeSiteModel(bytes);
    } catch (error) {
      return expect(error.message).toMatch(/^The site model is damaged/);
    }
    expect(decodeSiteModel(encodeSiteModel(model))).toMatchObject({ trust: model.trust, bias: model.bias });
  }));
