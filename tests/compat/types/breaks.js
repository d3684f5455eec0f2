// Compares a type of the release with the same type now, key by key. Each break is a sentence.

import ts from "typescript";

const { Any, Unknown, Undefined, StringLiteral } = ts.TypeFlags;

const members = (type) => (type.isUnion() ? type.types : [type]);
const has = (type, flags) => (type.flags & flags) !== 0;
const present = (type) => members(type).filter((member) => !has(member, Undefined));
const isObject = (type) => has(type, ts.TypeFlags.Object | ts.TypeFlags.Intersection);

export function comparison(program) {
  const checker = program.getTypeChecker();
  const fits = (type, wanted) => checker.isTypeAssignableTo(type, wanted);
  const itemOf = (array) => checker.getTypeArguments(array)[0];
  const typesAt = (types, key) =>
    types.flatMap((type) => type.getProperty(key) ?? []).map((symbol) => checker.getTypeOfSymbol(symbol));
  /** Without the keys of `URL`, `Error` and the like, which are not ours to keep. */
  const ownKeys = (type) =>
    type
      .getProperties()
      .filter(
        ({ declarations }) => !declarations?.some((one) => program.isSourceFileDefaultLibrary(one.getSourceFile())),
      )
      .map((symbol) => [symbol.name, checker.getTypeOfSymbol(symbol)]);

  /** Assignability misses an optional key that is gone, though an object literal with that key no longer compiles. */
  function* lostKeys(then, candidates, at) {
    const now = candidates.flatMap(members).filter(isObject);
    for (const shape of members(then).filter(isObject)) {
      if (checker.isArrayType(shape)) {
        yield* lostKeys(itemOf(shape), now.filter(checker.isArrayLikeType).map(itemOf), `${at}[]`);
        continue;
      }
      for (const [key, type] of ownKeys(shape)) {
        const types = typesAt(now, key);
        if (types.length === 0) yield `${at}.${key} is gone`;
        else if (types.length === 1 && !fits(type, types[0])) yield `${at}.${key} takes less`;
        else yield* lostKeys(type, types, `${at}.${key}`);
      }
    }
  }

  /** An input still takes every value that it took, and still knows every key. */
  function* input(then, now, at) {
    if (!fits(then, now)) yield `${at} takes less`;
    yield* lostKeys(then, [now], at);
  }

  /** An output still has every key, and none has become optional or wider. A set of codes may gain members. */
  function* output(then, now, at) {
    if (has(now, Any | Unknown)) return yield `${at} has lost its type`;
    const [before, after] = [present(then), present(now)];
    if (after.length < members(now).length && before.length === members(then).length) yield `${at} has become optional`;
    if (before.every((code) => has(code, StringLiteral))) {
      if (!after.every((code) => has(code, StringLiteral))) yield `${at} is wider`;
      yield* before.filter((code) => !fits(code, now)).map((code) => `${at} lacks ${code.value}`);
    } else if (before.length === 1 && isObject(before[0])) {
      for (const shape of after) yield* outputShape(before[0], shape, at);
      if (after.length === 0) yield `${at} is gone`;
    } else {
      const isLost = (shape) => !after.some((other) => fits(other, shape));
      if (!after.every((shape) => fits(shape, then))) yield `${at} is wider`;
      else yield* before.filter(isLost).map((shape) => `${at} lacks ${checker.typeToString(shape)}`);
    }
  }

  function* outputShape(then, now, at) {
    if (!isObject(now) || checker.isArrayType(then) !== checker.isArrayType(now)) return yield `${at} is wider`;
    if (checker.isArrayType(then)) return yield* output(itemOf(then), itemOf(now), `${at}[]`);
    for (const [key, type] of ownKeys(then)) {
      const [typeNow] = typesAt([now], key);
      yield* typeNow ? output(type, typeNow, `${at}.${key}`) : [`${at}.${key} is gone`];
    }
    const [rest, restNow] = [then.getStringIndexType(), now.getStringIndexType()];
    if (rest) yield* restNow ? output(rest, restNow, `${at}.*`) : [`${at}.* is gone`];
  }

  /** A function can still be called as it was, and what it returns can still be read as it was. */
  function* call(then, now, at) {
    const [[before], [after]] = [then.getCallSignatures(), now.getCallSignatures()];
    if (!after) return yield `${at} is no function`;
    const isNeeded = (parameter) => parameter && !checker.isOptionalParameter(parameter.valueDeclaration);
    for (const [place, parameter] of before.parameters.entries()) {
      const [parameterNow, name] = [after.parameters[place], `${at}(${parameter.name})`];
      if (!parameterNow) yield `${name} is gone`;
      else yield* input(checker.getTypeOfSymbol(parameter), checker.getTypeOfSymbol(parameterNow), name);
    }
    if (after.parameters.some((parameter, place) => isNeeded(parameter) && !isNeeded(before.parameters[place]))) {
      yield `${at} needs another argument`;
    }
    yield* output(before.getReturnType(), after.getReturnType(), `${at}()`);
  }

  function exportsOf(file) {
    const resolved = (symbol) => (has(symbol, ts.SymbolFlags.Alias) ? checker.getAliasedSymbol(symbol) : symbol);
    const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
    return new Map(symbols.map((symbol) => [symbol.name, resolved(symbol)]));
  }

  /** The breaks between two modules. A type is an output unless `isInput` says otherwise of its name. */
  return function* breaks(fileThen, fileNow, isInput) {
    const exportsNow = exportsOf(fileNow);
    for (const [name, then] of exportsOf(fileThen)) {
      const [now, isFunction] = [exportsNow.get(name), has(then, ts.SymbolFlags.Function)];
      if (!now) yield `${name} is gone`;
      else if (isFunction) yield* call(checker.getTypeOfSymbol(then), checker.getTypeOfSymbol(now), name);
      else {
        const compare = isInput(name) ? input : output;
        yield* compare(checker.getDeclaredTypeOfSymbol(then), checker.getDeclaredTypeOfSymbol(now), name);
      }
    }
  };
}
