import type { Language } from '../schema/columns.ts';

/** What a language allows, whichever binding is written in it. */
export interface LanguageTraits {
  name: string;
  /** A parameter can have a default. Other languages write defaults out as further overloads. */
  hasDefaultArguments: boolean;
  hasKeywordArguments: boolean;
  /** An enum's values can belong to the scope around it. Elsewhere, writing the enum's name is idiom. */
  hasUnscopedEnums: boolean;
  /** What C++ writes through out-parameters comes back in the result. */
  returnsOutParameters: boolean;
  /** A function of the `Qt` namespace is found in one module: in its `Qt` class, or beside it. */
  keepsNamespacesByModule: boolean;
  /** Its signatures are described apart from the code that takes the calls, as in stubs, so they may be wrong. */
  hasLooseSignatures: boolean;
  /** `check` reads it. */
  isChecked: boolean;
  /** Its bindings are run in the search for silent changes, so they are known to follow their Qt. */
  isSearchedForChanges: boolean;
}

const NONE: Omit<LanguageTraits, 'name'> = {
  hasDefaultArguments: false,
  hasKeywordArguments: false,
  hasUnscopedEnums: false,
  returnsOutParameters: false,
  keepsNamespacesByModule: false,
  hasLooseSignatures: false,
  isChecked: false,
  isSearchedForChanges: false,
};

export const LANGUAGES: Readonly<Record<Language, LanguageTraits>> = {
  cpp: { ...NONE, name: 'C++', hasDefaultArguments: true, hasUnscopedEnums: true },
  python: {
    name: 'Python',
    hasDefaultArguments: true,
    hasKeywordArguments: true,
    hasUnscopedEnums: true,
    returnsOutParameters: true,
    keepsNamespacesByModule: true,
    hasLooseSignatures: true,
    isChecked: true,
    isSearchedForChanges: true,
  },
  java: { ...NONE, name: 'Java' },
  csharp: { ...NONE, name: 'C#' },
  rust: { ...NONE, name: 'Rust' },
};

/** The traits of a binding's or a column's language. */
export function languageOf({ language }: { language: Language }): LanguageTraits {
  return LANGUAGES[language];
}
