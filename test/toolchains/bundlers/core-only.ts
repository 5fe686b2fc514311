import { Status } from './status.js';

console.log(Status.parse('paid').label);
