import { InputError } from '$contract/basics/errors';
import { SHORTEST_PASSWORD } from '$contract/calls/sharing';

/** A password for a file, typed twice since nothing else will open that file. */
export class NewPassword {
  first = $state('');
  second = $state('');

  checked(): string {
    if (this.first.length < SHORTEST_PASSWORD)
      throw new InputError('The password is too short.', `Give at least ${SHORTEST_PASSWORD} characters.`);
    if (this.first !== this.second) throw new InputError('The two passwords differ.', 'Type them again.');
    return this.first;
  }
}
