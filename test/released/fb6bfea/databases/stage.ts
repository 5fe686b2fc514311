// The enum and the columns that golden/triggers-*.json were written for.
import { Enum } from 'enumerion';

export const Stage = Enum.define(
  'Stage',
  { DRAFT: { code: 1 }, OPEN: { code: 2 }, CLOSED: { code: 3 } },
  { value: 'code', aliases: { OPEN: ['ACTIVE'] }, transitions: { DRAFT: ['OPEN'], OPEN: ['CLOSED'], CLOSED: [] } },
);

export const COLUMNS = {
  names: { table: 'pinned_names', column: 'stage', initial: ['DRAFT'] },
  values: { table: 'pinned_values', column: 'stage', as: 'value' },
} as const;
