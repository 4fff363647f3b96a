import type { ColumnId, Language } from '../schema/columns.ts';
import type { ApiClass, ApiMember, Parameter } from '../schema/snapshot.ts';

/** The C++ API as naming rules may ask about it, across every Qt version held. */
export interface CppScope {
  /** The overloads that the class declares under a C++ name, else those it inherits; empty if none. */
  overloads(name: string): readonly ApiMember[];
  /** Declared or inherited C++ names that equal `name` but for case and underscores. */
  namesLike(name: string): readonly string[];
}

export interface NamingContext {
  /** The native class that holds the member. */
  owner: ApiClass;
  /** The key of the C++ class that it stands for. */
  classKey: string;
  /** That class; for a module record, the free functions. */
  cpp: CppScope;
  /** Any other class by key, or the free functions for `''`. Undefined if no C++ source has it. */
  scopeOf(classKey: string): CppScope | undefined;
}

/** A C++ member that a native member serves. */
export interface Claim {
  /** The C++ name, unqualified: `operator+=`, `QSizeF` for a constructor, `AlignLeft`. */
  name: string;
  /** Where it belongs if not to the context's class: another class's key, or `''` for a free function. */
  classKey?: string;
  /** The spelling does not follow from the language's conventions (`exec_`, `pyqtSignal`): a `renamed` difference. */
  renamed?: boolean;
  /** The binding's own addition: no C++ member is expected. Twins in several bindings claim the same name. */
  bindingOnly?: boolean;
  /** The receiver is the right operand, as in `__rmul__`. */
  reflected?: boolean;
  /** The parameters as the C++ member would see them, without the receiver, where they are not the native ones. */
  params?: Parameter[];
  /** The member gives access to the C++ one without calling it (`slot_close()`), so its signature is not compared. */
  handle?: boolean;
}

/**
 * A type in terms that all languages share: `int`, `float`, `bool`, `string`, `bytes`, `void`, `any`, `callable`,
 * `list`, `map`, `tuple`, or a Qt type's last name (`QSizeF`, `AlignmentFlag`). `unknown` matches everything.
 */
export interface NeutralType {
  name: string;
  /** Element types of a `list`, `map` or `tuple`. */
  args?: NeutralType[];
  /** Further types that are accepted in its place, from a union. */
  alternatives?: NeutralType[];
  /** A C++ pointer or reference through which the function may write. */
  writable?: boolean;
}

/** A naming convention, with the key of a member that shows it. */
export interface Convention {
  text: string;
  example: string;
}

/** A binding knows naming. Bindings of one language share most of these functions. */
export interface Binding {
  id: ColumnId;
  label: string;
  language: Language;
  /** The column of the Qt major version beneath. */
  cppColumn: 'qt4' | 'qt5' | 'qt6';
  /** The Qt version beneath, from the binding's own version, for a snapshot that does not state it. */
  qtVersionOf(version: string): string;
  /** What joins a class to a member in this language. */
  separator: '::' | '.';
  /** What code imports a module's classes from: `PyQt6.QtCore`, `io.qt.core` or `qt_core` for QtCore. */
  packageOf(module: string): string;
  /** A connection names its slot in a string. */
  connectsBySignature?: boolean;
  conventions: readonly Convention[];
  /** Moves members that the language keeps apart, such as signals in an interface, to the class that C++ has them in. */
  regroup?(records: readonly ApiClass[]): ApiClass[];
  /** The key that a native class or base name stands for; undefined for the binding's own machinery. */
  classKey(native: Pick<ApiClass, 'name' | 'module' | 'kind' | 'package' | 'wraps'>): string | undefined;
  /** The key of a class that this binding offers as a free function instead, as PyQt does with `pyqtSlot`. */
  functionAsClass?(name: string): string | undefined;
  /** Enum values are also reached without their enum's name, though the source declares them inside it. */
  forgivesEnumScope?: boolean;
  /** Every C++ member that a native one serves: its best guess if C++ has none, and nothing for plumbing. */
  claims(member: ApiMember, context: NamingContext): Claim[];
  /** Why the source's silence on a C++ member proves nothing, as for operators that the language derives. */
  cannotShow?(cppMember: ApiMember, owner: ApiClass | undefined): string | undefined;
  /** What the language does in place of a member that a class lacks. `has` tells which others the class has. */
  fallbackFor?(name: string, has: (name: string) => boolean): string | undefined;
  /** Whether the source lists an override only with the base class, so that the inherited signature may be wrong. */
  omitsOverrides?(owner: ApiClass): boolean;
  /** A result type that the source also writes where it does not know the result. */
  unstatedResult?: string;
  neutralType(type: string): NeutralType;
  /** The declaration on one line, in the binding's language. */
  declare(member: ApiMember, owner: ApiClass): string;
  docUrl(owner: ApiClass, member: ApiMember | undefined, version: string): string | undefined;
}
