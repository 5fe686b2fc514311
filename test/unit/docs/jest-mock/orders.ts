import { Enum } from 'enumerion';

export const Status = Enum.define('Status', ['PENDING', 'PAID']);

export const loadStatus = () => Status.PENDING;
