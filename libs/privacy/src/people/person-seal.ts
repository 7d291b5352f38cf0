import { SecretBox } from '@moderato/secrets';
import { Environment } from '@moderato/settings';
import { Injectable } from '@nestjs/common';
import { personSchema, type Person } from './person';

/** An erasure has to say whom it is about. On a topic or in a table, that is encrypted. */
@Injectable()
export class PersonSeal {
  private readonly box: SecretBox;

  constructor(environment: Environment) {
    this.box = new SecretBox(environment);
  }

  seal(erasureId: string, person: Person): string {
    const sealed = this.box.seal(erasureId, JSON.stringify(person));
    if (sealed === undefined) throw new Error('An erasure needs MODERATO_SECRET_KEY.');
    return sealed;
  }

  open(erasureId: string, sealed: string): Person {
    const text = this.box.open(erasureId, sealed);
    if (text === undefined) throw new Error('An erasure was sealed under another MODERATO_SECRET_KEY.');
    return personSchema.parse(JSON.parse(text));
  }
}
