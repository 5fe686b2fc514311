// Prints the manual's picture of the order workflow.
import { instance } from '@viz-js/viz';
import { toDot } from 'enumerion';
import { workflow } from '../examples/orders/workflow.js';

void instance().then((viz) => process.stdout.write(viz.renderString(toDot(workflow), { format: 'svg' })));
