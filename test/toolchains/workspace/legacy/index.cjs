// This package still has the released version of the library.
/* global require, module */
/* eslint-disable @typescript-eslint/no-require-imports */
const { Enum, EnumMap, EnumSet } = require('enumerion');
const { EnumProperty } = require('enumerion/nestjs');

const Tier = Enum.define(
  'Tier',
  { BASIC: { margin: 0 }, GOLD: { margin: 0.4 } },
  { transitions: { BASIC: ['GOLD'], GOLD: [] } },
);

class Ticket {
  urgency = 1;
}
EnumProperty({ 0: 'LOW', 1: 'HIGH', LOW: 0, HIGH: 1 }, { name: 'Urgency' })(Ticket.prototype, 'urgency');

const undecorated = {
  member: Tier.GOLD,
  set: EnumSet.of(Tier.GOLD),
  map: new EnumMap(Tier, [[Tier.BASIC, Tier.GOLD]]),
};

module.exports = { Tier, Ticket, undecorated };
