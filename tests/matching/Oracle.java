import com.ibm.icu.impl.locale.LocaleDistance;
import com.ibm.icu.util.LocaleMatcher;
import com.ibm.icu.util.ULocale;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.util.Arrays;
import java.util.List;

/** Answers each line of its input with ICU4J. compare.ts asks the questions. */
public class Oracle {
  static List<ULocale> parse(String tags) {
    return Arrays.stream(tags.split(",")).map(ULocale::forLanguageTag).toList();
  }

  static Object answer(String[] words) {
    List<ULocale> desired = parse(words[1]);
    if (words[0].equals("likely")) return ULocale.addLikelySubtags(desired.get(0)).toLanguageTag();
    List<ULocale> supported = parse(words[2]);
    if (words[0].equals("distance")) {
      return LocaleDistance.INSTANCE.testOnlyDistance(
          desired.get(0), supported.get(0), 100, LocaleMatcher.FavorSubtag.LANGUAGE);
    }
    LocaleMatcher matcher = LocaleMatcher.builder().setSupportedULocales(supported).setNoDefaultLocale().build();
    return matcher.getBestMatchResult(desired).getSupportedIndex();
  }

  public static void main(String[] arguments) {
    new BufferedReader(new InputStreamReader(System.in)).lines().forEach(line -> System.out.println(answer(line.split(" "))));
  }
}
