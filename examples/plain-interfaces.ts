import { jsonCodec, recordOf, type Shape } from 'enumerion';
import { Priority } from './orders/model.js';

enum Role {
  READER,
  EDITOR,
}

interface Ticket {
  title: string;
  priority: Priority;
  watchers?: Record<string, Role>;
  subtasks?: Ticket[];
}

const shape: Shape<Ticket> = { priority: Priority, watchers: recordOf(Role), subtasks: () => shape };
const tickets = jsonCodec<Ticket>(shape);

const text = tickets.stringify({
  title: 'Release',
  priority: Priority.HIGH,
  subtasks: [{ title: 'Notes', priority: Priority.LOW, watchers: { docs: Role.EDITOR } }],
});
console.log(text);
console.log(tickets.parse(text).subtasks?.[0]?.watchers?.docs === Role.EDITOR);
