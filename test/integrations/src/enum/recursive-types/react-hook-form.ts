import { expectTypeOf } from 'expect-type';
import { useForm, type Path } from 'react-hook-form';
import { Day, PAID, type OrderStatus } from '../../../../support/enums.js';
import { order, type Order } from './model.js';

const form = useForm<Order>({ defaultValues: order });
form.setValue('status', PAID);
expectTypeOf(form.watch('status')).toEqualTypeOf<OrderStatus>();
expectTypeOf(form.getValues('step.status.label')).toEqualTypeOf<string>();
expectTypeOf<Extract<Path<Order>, `${string}~enum.${string}`>>().toBeNever();

// @ts-expect-error another enum's member
form.setValue('status', Day.MON);
