import { type Plugin, transformSync } from 'esbuild';
import { readFileSync, writeFileSync } from 'node:fs';
import ts from 'typescript';

/** A module-level `name = value`. */
interface Constant {
  readonly name: ts.Identifier;
  readonly value: ts.Expression;
  readonly statement: ts.Statement;
}

/**
 * Has each module-level constant and class under `src` built when it is first read, so that patterns, word lists and
 * schemas cost nothing at the start. So a constant must not be there for what its making does, or depend on when.
 */
export const lazyConstants: Plugin = {
  name: 'lazy-constants',
  setup(bundler): void {
    const { outfile, minify, format, target, supported } = bundler.initialOptions;
    // The rewriting needs the names and the path comments, so minifying comes after it.
    bundler.initialOptions.minify = false;
    bundler.onEnd(({ errors }) => {
      if (!outfile || errors.length > 0) return;
      const lazy = withLazyConstants(readFileSync(outfile, 'utf8'));
      writeFileSync(outfile, transformSync(lazy, { minify, format, target, supported, legalComments: 'inline' }).code);
    });
  },
};

/** Takes a bundle that is not minified. There, esbuild lets no inner name hide an outer one, so a name is enough. */
export function withLazyConstants(bundle: string): string {
  const file = ts.createSourceFile('bundle.js', bundle, ts.ScriptTarget.Latest, true, ts.ScriptKind.JS);
  const candidates = ownConstants(file).filter(({ value }) => !isCheap(value));
  const changed = changedNames(file, new Set(candidates.map(({ name }) => name)));
  const constants = candidates.filter(({ name }) => !changed.has(name.text));
  const names = new Set(constants.map(({ name }) => name.text));
  const moved = new Set<ts.Node>(constants.map(({ statement }) => statement));

  function printed(node: ts.Node, runsOnce: boolean): string {
    if (moved.has(node)) return '';
    if (ts.isIdentifier(node) && names.has(node.text)) {
      if (ts.isShorthandPropertyAssignment(node.parent)) return `${node.text}: ${node.text}$get()`;
      if (isRead(node)) return `(${node.text}$get())`;
    }
    // A literal is checked as the file is parsed, even in code that never runs, and Unicode classes make that slow.
    if (runsOnce && ts.isRegularExpressionLiteral(node)) {
      const end = node.text.lastIndexOf('/');
      return `(new RegExp(${JSON.stringify(node.text.slice(1, end))}, "${node.text.slice(end + 1)}"))`;
    }
    const inside = runsOnce && !ts.isFunctionLike(node) && !ts.isClassLike(node);
    let [text, at] = ['', node.getStart()];
    node.forEachChild((child) => {
      text += bundle.slice(at, child.getStart()) + printed(child, inside);
      at = child.end;
    });
    return text + bundle.slice(at, node.end);
  }

  const getters = constants.map(
    ({ name: { text }, value }) =>
      `var ${text}; function ${text}$get() { return ${text} ??= ${printed(value, true)}; }`,
  );
  return [bundle.slice(0, file.getStart()) + printed(file, false), ...getters].join('\n');
}

/** Libraries are left alone: they may count on the order in which their constants are made. */
function ownConstants(file: ts.SourceFile): Constant[] {
  let isOwn = false;
  return file.statements.flatMap((statement): Constant[] => {
    const path = /^\/\/ (.+)\s*$/m.exec(file.text.slice(statement.pos, statement.getStart()))?.[1];
    if (path) isOwn = path.startsWith('src/');
    if (!isOwn || !ts.isVariableStatement(statement)) return [];
    const [first, ...others] = statement.declarationList.declarations;
    if (!first?.initializer || !ts.isIdentifier(first.name) || others.length > 0) return [];
    const wrapped = wrappedModule(first.initializer);
    return wrapped ? wrapped.flatMap(assigned) : [{ name: first.name, value: first.initializer, statement }];
  });
}

/** A module that an `import()` reaches has its statements in `__esm({ "path"() { … } })`. */
function wrappedModule(value: ts.Expression): readonly ts.Statement[] | undefined {
  if (!ts.isCallExpression(value) || value.expression.getText() !== '__esm') return undefined;
  const [holder] = value.arguments;
  const method = holder && ts.isObjectLiteralExpression(holder) ? holder.properties[0] : undefined;
  return (method && ts.isMethodDeclaration(method) && method.body?.statements) || [];
}

function assigned(statement: ts.Statement): Constant[] {
  if (!ts.isExpressionStatement(statement) || !ts.isBinaryExpression(statement.expression)) return [];
  const { left, operatorToken, right } = statement.expression;
  const isPlain = ts.isIdentifier(left) && operatorToken.kind === ts.SyntaxKind.EqualsToken;
  return isPlain ? [{ name: left, value: right, statement }] : [];
}

function isCheap(value: ts.Expression): boolean {
  return ts.isFunctionLike(value) || ts.isNumericLiteral(value) || ts.isStringLiteral(value);
}

/** The variables. One that is written in a way not seen here, as by destructuring, fails the build. */
function changedNames(file: ts.SourceFile, definitions: ReadonlySet<ts.Node>): Set<string> {
  const { FirstAssignment, LastAssignment, PlusPlusToken, MinusMinusToken } = ts.SyntaxKind;
  const changed = new Set<string>();
  const defined = new Set<string>();
  const note = (target: ts.Node): void => {
    if (!ts.isIdentifier(target)) return;
    (definitions.has(target) && !defined.has(target.text) ? defined : changed).add(target.text);
  };
  const visit = (node: ts.Node): void => {
    if (ts.isBinaryExpression(node)) {
      if (node.operatorToken.kind >= FirstAssignment && node.operatorToken.kind <= LastAssignment) note(node.left);
    } else if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) {
      if (node.operator === PlusPlusToken || node.operator === MinusMinusToken) note(node.operand);
    } else if (ts.isVariableDeclaration(node) && node.initializer) note(node.name);
    node.forEachChild(visit);
  };
  visit(file);
  return changed;
}

/** As against the name of a property, a declaration or a label. */
function isRead(name: ts.Identifier): boolean {
  const { parent } = name;
  return !(
    ('name' in parent && parent.name === name) ||
    ('propertyName' in parent && parent.propertyName === name) ||
    ('label' in parent && parent.label === name)
  );
}
