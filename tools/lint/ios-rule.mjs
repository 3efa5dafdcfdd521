import { api, builtins, isLacking, OLDEST_IOS } from './old-ios.cjs';

const featureOf = (name) => api[name] ?? builtins[name] ?? builtins.Intl[name] ?? api.Window[name];
const ownerName = (name) =>
  name.replace(/^Readonly|Constructor$/, '').replace(/^\w+\d+(?:Clamped)?Array$/, 'TypedArray');

/** A member may be declared on a mixin, while the data lists it under a class that takes the mixin in. */
function namesOf(type) {
  if (type.isUnionOrIntersection()) return type.types.flatMap(namesOf);
  const bases = (type.target ?? type).getBaseTypes() ?? [];
  return [type.symbol?.name ?? '', ...bases.flatMap(namesOf)];
}

/** Reports the platform's APIs that the oldest supported iOS lacks, unless the file tests for them first. */
export const iosRule = {
  meta: {
    type: 'problem',
    schema: [],
    messages: {
      lacking: `iOS ${OLDEST_IOS} has no {{name}}. Do without it, or test for it with \`in\` or \`typeof\`.`,
    },
  },
  create(context) {
    const { text, parserServices: services } = context.sourceCode;
    const isPlatform = (node) =>
      services
        .getSymbolAtLocation(node)
        ?.declarations?.some((one) => services.program.isSourceFileDefaultLibrary(one.getSourceFile()));
    const check = (node, name, features) => {
      const known = features.filter(Boolean);
      if (known.length === 0 || !known.every(isLacking)) return;
      if (new RegExp(`'${name}' in |typeof [\\w.]*\\b${name}\\b`).test(text)) return;
      context.report({ node, messageId: 'lacking', data: { name } });
    };
    return {
      'MemberExpression[computed=false]'({ object, property }) {
        if (!isPlatform(property)) return;
        const { name } = property;
        const owners = namesOf(services.getTypeAtLocation(object)).map((owner) => featureOf(ownerName(owner)));
        const isGlobal = /^(?:window|self|globalThis|activeWindow)$/.test(object.name);
        const statics = [featureOf(object.name)?.[`${name}_static`], isGlobal && featureOf(name)];
        check(property, name, [...statics, ...owners.map((owner) => owner?.[name])]);
      },
      ':matches(CallExpression, NewExpression) > Identifier.callee, MemberExpression > Identifier.object'(node) {
        if (isLacking(featureOf(node.name)) && isPlatform(node)) check(node, node.name, [featureOf(node.name)]);
      },
      'ForOfStatement[await=true]'({ right }) {
        const owners = namesOf(services.getTypeAtLocation(right));
        check(
          right,
          'asyncIterator',
          owners.map((owner) => api[owner]?.['@@asyncIterator']),
        );
      },
    };
  },
};
