// Finds the places where a framework puts text from outside into something that is typed as a member.
import ts from 'typescript';
import { callsOn } from './decorators.js';
import { exportNameOf } from './packages.js';
import { propertyOf } from './symbols.js';
import { isUntyped, itemOf, presentBranchesOf, propertyTypeOf } from './types.js';

const NEST = '@nestjs/common';

/** GraphQL's `@Args` is not here, because a registered enum converts its own arguments. */
const BINDERS = [
  [NEST, ['Param', 'Query', 'Body', 'Headers', 'HostParam']],
  ['@nestjs/microservices', ['Payload']],
  ['@nestjs/websockets', ['MessageBody']],
] as const;

/** The name of the NestJS decorator that fills a parameter from a request, unless a pipe may convert the value. */
export function rawBinderOf(parameter: ts.ParameterDeclaration, checker: ts.TypeChecker): string | undefined {
  for (const [packageName, names] of BINDERS) {
    const [call] = callsOn(parameter, packageName, names, checker);
    if (!call) continue;
    const method = parameter.parent;
    const shared = [method, method.parent].flatMap((owner) => callsOn(owner, NEST, ['UsePipes'], checker));
    const isConverted = [call, ...shared].some((use) => use.arguments.some((pipe) => mayConvert(pipe, checker)));
    return isConverted ? undefined : exportNameOf(call.expression, packageName, names, checker);
  }
  return undefined;
}

function mayConvert(argument: ts.Expression, checker: ts.TypeChecker): boolean {
  const isKey = checker.getTypeAtLocation(argument).flags & ts.TypeFlags.StringLike;
  if (isKey) return false;
  const pipe = exportNameOf(argument, NEST, ['DefaultValuePipe', 'ValidationPipe'], checker);
  const options = pipe === 'ValidationPipe' && ts.isNewExpression(argument) ? argument.arguments?.[0] : undefined;
  return !pipe || propertyOf(options, 'expectedType', checker) !== undefined;
}

/** True for a TypeORM column that has no transformer, in an entity that does not convert its fields after loading. */
export function isRawColumn(field: ts.PropertyDeclaration, checker: ts.TypeChecker): boolean {
  const [call] = callsOn(field, 'typeorm', ['Column', 'PrimaryColumn', 'ViewColumn'], checker);
  if (!call || field.parent.members.some((node) => callsOn(node, 'typeorm', ['AfterLoad'], checker).length)) {
    return false;
  }
  return !call.arguments
    .flatMap((argument) => presentBranchesOf(checker.getTypeAtLocation(argument), checker))
    .some((type) => isUntyped(type) || type.getProperty('transformer'));
}

/** True for a `@Prop` of NestJS's Mongoose module that has neither `enumPath` nor a getter that could convert it. */
export function isRawPath(field: ts.PropertyDeclaration, checker: ts.TypeChecker): boolean {
  const [call] = callsOn(field, '@nestjs/mongoose', ['Prop'], checker);
  if (!call) return false;
  // The loop also visits the definitions of an array's items and of a map's values, which it adds to the set.
  const definitions = new Set(call.arguments.map((argument) => checker.getTypeAtLocation(argument)));
  for (const definition of definitions) {
    for (const type of presentBranchesOf(definition, checker)) {
      // `__typehint` is in the type that `enumPath` returns.
      if (isUntyped(type) || type.getProperty('__typehint') || type.getProperty('get')) return false;
      const inner = [itemOf(type, checker), propertyTypeOf(type, 'type', checker), propertyTypeOf(type, 'of', checker)];
      for (const next of inner) if (next) definitions.add(next);
    }
  }
  return true;
}
