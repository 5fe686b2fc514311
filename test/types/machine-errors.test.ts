import { typeErrors } from '../support/compile.js';

test("a machine's compile error is at its field", () => {
  const errors = typeErrors([], {
    'test/probe.ts': `
      import { enrich, stateMachine } from 'enumerion';
      enum Door { Open = 'open', Shut = 'shut' }
      const events = { shut: { to: 'Shut', guard: (_: { status: Door }) => true } } as const;
      stateMachine(Door, { field: 'stauts', events });
      stateMachine(enrich('Doors', Door, { Open: {}, Shut: {} }), { field: 'status', events });`,
  });
  expect(errors[0]).toContain(`Type '"stauts"' is not assignable to type '"status"'`);
  expect(errors[2]).toContain('with the option transitions');
});
