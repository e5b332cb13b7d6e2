package org.bloomspell.lexicon;

import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The flags that have a meaning of their own, each under the name of its directive. */
public enum Mark {
  NEEDAFFIX,
  CIRCUMFIX,
  FORBIDDENWORD,
  KEEPCASE,
  NOSUGGEST,
  SUBSTANDARD,
  ONLYINCOMPOUND,
  FORCEUCASE,
  COMPOUNDFLAG,
  COMPOUNDBEGIN,
  COMPOUNDMIDDLE,
  COMPOUNDEND,
  COMPOUNDPERMITFLAG,
  COMPOUNDFORBIDFLAG,
  COMPOUNDROOT;

  private static final Map<String, Mark> OLD_NAMES =
      Map.of("PSEUDOROOT", NEEDAFFIX, "COMPOUNDFIRST", COMPOUNDBEGIN, "COMPOUNDLAST", COMPOUNDEND);

  public static @Nullable Mark named(String directive) {
    return Arrays.stream(values())
        .filter(mark -> mark.name().equals(directive))
        .findFirst()
        .orElse(OLD_NAMES.get(directive));
  }
}
