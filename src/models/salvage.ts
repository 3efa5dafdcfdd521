import type * as z from 'zod/mini';
import { parseJson } from './network';

/** A JSON reply that stops early, closed after the last whole item of a list that is in no other list. */
export function wholeItemsIn(reply: string): unknown {
  const start = reply.search(/[{[]/);
  const open: string[] = [];
  let end = { at: 0, closers: '' };
  // Strings are matched whole, so that the brackets in them do not count.
  for (const { 0: token, index } of reply.matchAll(/"(?:[^"\\]|\\.)*"?|[{}[\],]/gs)) {
    if (index < start) continue;
    if (token === '{' || token === '[') open.unshift(token === '{' ? '}' : ']');
    else if (token === '}' || token === ']') open.shift();
    const isInOutermostList = open.lastIndexOf(']') === 0;
    if (isInOutermostList && token === ',') end = { at: index, closers: open.join('') };
    else if ((isInOutermostList || !open.includes(']')) && /^[}\]]$/.test(token)) {
      end = { at: index + 1, closers: open.join('') };
      if (open.length === 0) break;
    }
  }
  return parseJson(reply.slice(start, end.at) + end.closers);
}

export interface Salvage<T> {
  readonly data: T;
  /** How many items were left out because they broke a rule. */
  readonly dropped: number;
}

/**
 * `value` with its overlong lists trimmed and its faulty items left out, if that makes it fit. Null if the fault is
 * outside any list, or if a list would lose every item. It changes `value`.
 */
export function withoutFaults<T>(value: unknown, schema: z.ZodMiniType<T>): Salvage<T> | null {
  const trimmed = new Map<unknown[], unknown[]>();
  let dropped = 0;
  for (;;) {
    const checked = schema.safeParse(value);
    if (checked.success) return { data: checked.data, dropped };
    const [issue] = checked.error.issues;
    const path = issue?.path ?? [];
    const most = issue?.code === 'too_big' && issue.origin === 'array' ? Number(issue.maximum) : undefined;
    const depth = most === undefined ? path.findIndex((step) => typeof step === 'number') : path.length;
    const list = path.slice(0, depth).reduce<unknown>((part, step) => Reflect.get(Object(part), step), value);
    if (depth < 0 || !Array.isArray(list)) return null;
    if (most !== undefined) {
      if (list.length <= most) return null;
      trimmed.set(list, list.splice(most));
      continue;
    }
    list.splice(Number(path[depth]), 1);
    dropped++;
    // An item from beyond the limit takes the free place.
    list.push(...(trimmed.get(list)?.splice(0, 1) ?? []));
    if (list.length === 0) return null;
  }
}
