import { z } from 'zod';

/**
 * How a language says what C++ says with a Qt string, container or function.
 *
 * 1. Signatures, apart by `;`. A parameter is a kind (`int`, `string`), a C++ name (`qint16`), an enum value
 *    (`=CaseInsensitive`), `number`, `T` or `K` for the element or key, `Same` for the receiver's type, `*` for anything, or `&` for an out-parameter.
 * 2. The C++ result type, which may use `T`, `K`, `Same`, and `Widest` for the widest argument's. With `void` or `this`, the code is a statement.
 * 3. The code, with `$this`, `$1` and `$empty` (a default element) as holes and `{QByteArray}` for one of Qt's classes. `$this = …` stores,
 *    and each line but the last is a statement.
 * 4. `changes`, if code that gives a value also changes something.
 */
const nativeSchema = z
  .tuple([z.string().regex(/^[^;]+(?:; [^;]+)*$/), z.string().min(1), z.string().min(1)])
  .rest(z.literal('changes'));

/** By the receiver's kind or class. The group `global` has free functions, static ones, constructors and constants. */
export const nativeTableSchema = z.record(z.string(), z.array(nativeSchema));

export type Native = z.infer<typeof nativeSchema>;
export type NativeTable = z.infer<typeof nativeTableSchema>;
