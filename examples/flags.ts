import { enumOf } from 'enumerion';

enum Access {
  None = 0,
  Read = 1,
  Write = 2,
  Share = 4,
  Edit = Read | Write,
}

const access = enumOf(Access, { flags: true, name: 'Access' });

console.log(JSON.stringify(access.format(Access.Edit | Access.Share)));
console.log(access.parse('Read, Write') === Access.Edit);
