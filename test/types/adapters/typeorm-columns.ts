import { enumColumn } from 'enumerion/typeorm';
import { OrderStatus, PAID, Priority, Role } from '../../support/enums.js';

enumColumn(Role, { default: Role.GUEST });
enumColumn(Role, { default: [Role.GUEST] });
enumColumn(Role, { default: [] });
enumColumn(OrderStatus, { default: [PAID] as const });
// @ts-expect-error another enum's member
enumColumn(Role, { default: [Priority.LOW] });
