/* eslint-disable @typescript-eslint/no-require-imports, no-undef */
const { validateSync } = require('class-validator');
const { Enum } = require('enumerion');
const { IsEnumField } = require('enumerion/class-validator');
const { EnumField } = require('enumerion/decorators');
const { toGraphQLEnum } = require('enumerion/graphql');
const { zodEnum } = require('enumerion/zod');
const { GraphQLEnumType } = require('graphql');
const { ZodCodec } = require('zod');

const Day = Enum.define('Day', ['MON']);
class Booking {}
EnumField(Day)(Booking.prototype, 'day');
IsEnumField()(Booking.prototype, 'day');

console.log(
  JSON.stringify({
    graphql: toGraphQLEnum(Day) instanceof GraphQLEnumType,
    zod: zodEnum(Day).constructor === ZodCodec,
    'class-validator': 'isEnumField' in validateSync(new Booking())[0].constraints,
  }),
);
