// For each message, tries to take every pending job to one state, each in a transaction of its own.
import { stateMachine, TransitionConflictError } from 'enumerion';
import { once } from 'node:events';
import { setups, Status, transitions } from './setups.js';

async function race({ name, file, to }: any) {
  const store = await setups.find((setup) => setup.name === name)!.open(file);
  const sent: number[] = [];
  const flow: any = stateMachine(Status, {
    field: 'status',
    transitions,
    commit: store.compareAndSet(({ context }) => context),
    afterCommit: ({ subject }: any) => sent.push(Number(subject.id)),
  });
  const jobs = await store.load();
  process.send!('ready');
  await once(process, 'message');

  let conflicts = 0;
  for (const job of jobs) {
    // SQLite refuses a second writer, which then tries again on the same object.
    for (let tries = 1; job.status === 'PENDING'; tries++) {
      const error = await store.transaction(store.db, (tx) => flow.with(tx).fire(job, to)).catch((error) => error);
      if (error instanceof TransitionConflictError && ++conflicts) break;
      if (error === to) continue;
      if (tries === 300 || !/BUSY|locked|timed out/.test(`${error} ${error.cause}`)) throw error;
      await new Promise((resolve) => setTimeout(resolve, Math.random() * 20));
    }
  }
  await store.close();
  const changed = jobs.filter(({ status }) => status !== 'PENDING').map(({ id }) => Number(id));
  process.send!({ sent, changed, conflicts });
}

process.on('message', (message) => message !== 'go' && void race(message));
