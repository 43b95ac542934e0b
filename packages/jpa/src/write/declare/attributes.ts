import { type Attribute, type Entity, isRelation, startsEmbedded, type TypeRef } from '@jpa-bridge/core/internal';
import { declareBasic, declareFormula, memberOf } from './basics.ts';
import { declareElements } from './collections.ts';
import { type AttributeScope, type Context, type DeclareAll, here, javaClass, twinOf, type Use } from './context.ts';
import type { IdClasses } from './id-classes.ts';
import { boxed, javaTypesOf } from './java-types.ts';
import { declareRelation } from './relations.ts';
import { withRules } from './row-rules.ts';

export function declareAttributes(
  attributes: readonly Attribute[],
  scope: AttributeScope,
  ids: IdClasses,
  context: Context,
): Use[] {
  const declareAll: DeclareAll = (inner, innerScope) => declareAttributes(inner, innerScope, ids, context);
  const declare = (attribute: Attribute): Use => {
    switch (attribute.kind) {
      case 'basic':
        return declareBasic(attribute, scope, context);
      case 'formula':
        return declareFormula(attribute, context);
      case 'embedded': {
        const uses = declareAll(attribute.attributes, {
          ...scope,
          path: [...scope.path, attribute.name],
          inId: scope.inId || attribute.id === true,
          twins: (trial) => twinOf(attribute, scope, trial)?.attributes,
        });
        const member = memberOf(
          attribute,
          context.classOf(attribute.embeddable),
          attribute.id ? { embeddedId: here } : { embedded: here },
          attribute.startsNull ? { startsNull: true } : startsEmbedded(attribute) ? { fresh: 'embeddable' } : {},
        );
        return { member, embeddings: [{ embeddable: attribute.embeddable, prefix: '', uses }] };
      }
      case 'elementCollection': {
        const inside = attribute.element.kind === 'embedded' ? attribute.element.attributes : [];
        const typeAt = (path: string): TypeRef => typeIn(inside, path, context);
        return declareElements({ attribute, scope, rows: attribute.table, declareAll, typeAt }, context);
      }
      default: {
        const target: Entity = context.index.entity(attribute.target);
        const typeAt = (path: string): TypeRef =>
          path === '' ? ids.typeOf(target) : typeIn(context.index.attributes(target), path, context);
        return declareRelation(attribute, { scope, declareAll, typeAt }, context);
      }
    }
  };
  return attributes.map((attribute) => withRules(declare(attribute), attribute, scope, context));
}

function typeIn(attributes: readonly Attribute[], path: string, context: Context): TypeRef {
  const [name, ...rest] = path.split('.');
  const attribute = attributes.find((candidate) => candidate.name === name);
  if (attribute?.kind === 'embedded') {
    return rest.length > 0
      ? typeIn(attribute.attributes, rest.join('.'), context)
      : context.classOf(attribute.embeddable);
  }
  if (attribute && isRelation(attribute)) return context.classOf(attribute.target);
  const own = attribute?.kind === 'basic' && attribute.converter === undefined ? attribute.origin?.javaType : undefined;
  const [type] = attribute && 'type' in attribute ? javaTypesOf(attribute.type, own, context) : [];
  return type ? boxed(type) : javaClass('java.lang.Object');
}
